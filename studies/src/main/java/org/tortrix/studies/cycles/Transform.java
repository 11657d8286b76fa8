package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.List;

/** The scale on which peaks and correlations are found. */
public enum Transform {
    LINEAR,
    /** Common logarithms. Zero counts as the smallest positive value of its series. */
    LOG;

    private static final double WIDE_RATIO = 20;

    /** Logarithms for positive values that range more than twentyfold, as insect counts do. */
    public static Transform suiting(double[] values) {
        double min = Levels.min(values);
        return min > 0 && Levels.max(values) > WIDE_RATIO * min ? LOG : LINEAR;
    }

    /** Logarithms if they suit most of the series that vary. */
    public static Transform suiting(List<double[]> series) {
        int votes = series.stream()
                .filter(Levels::varies)
                .mapToInt(values -> suiting(values) == LOG ? 1 : -1)
                .sum();
        return votes > 0 && series.stream().noneMatch(values -> Levels.min(values) < 0) ? LOG : LINEAR;
    }

    double[] apply(double[] values) {
        if (this == LINEAR) {
            return values;
        }
        double floor = Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
        return Arrays.stream(values)
                .map(value -> Math.log10(Math.max(value, floor)))
                .toArray();
    }
}
