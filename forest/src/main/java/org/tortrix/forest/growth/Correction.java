package org.tortrix.forest.growth;

/**
 * What calibration adds to the logarithm of a species' predicted growth. Both corrections fade toward half of that for
 * diameter, with a half-life of 25 years.
 */
public record Correction(double diameter, double smallTreeHeight) {
    static final Correction NONE = new Correction(0, 0);

    private static final double FADING_PER_YEAR = 0.02773;

    double diameterAfter(int years) {
        return faded(diameter, years);
    }

    double smallTreeHeightAfter(int years) {
        return faded(smallTreeHeight, years);
    }

    private double faded(double start, int years) {
        double lasting = diameter / 2;
        return start == lasting ? start : lasting + (start - lasting) * Math.exp(-FADING_PER_YEAR * years);
    }
}
