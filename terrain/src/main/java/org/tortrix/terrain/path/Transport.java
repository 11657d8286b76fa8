package org.tortrix.terrain.path;

/**
 * Paths with one row of a distance matrix.
 *
 * @param shares what lands in each cell of a path; they sum to 1
 */
public record Transport(Paths paths, double[] shares) {
    /** What was carried, but is not among the arrivals. */
    public record Losses(double leftMap, double missedCover) {}

    /** Adds what leaves each cell to the cells where it lands, and returns what left the map. */
    public double carry(double[] leaving, double[] arriving) {
        return carry(leaving, arriving, new float[0]).leftMap();
    }

    /**
     * The same, but of what lands under thinner cover than it left, only the ratio of the two covers arrives.
     *
     * @param cover of each cell; empty if it does not matter
     */
    public Losses carry(double[] leaving, double[] arriving, float[] cover) {
        double leftMap = 0;
        double missed = 0;
        for (int origin = 0; origin < leaving.length; origin++) {
            double load = leaving[origin];
            int cell = origin;
            for (int step = 0; step < shares.length && load > 0; step++) {
                cell = cell == Paths.OUTSIDE ? cell : paths.enter(origin, step, cell);
                double landing = load * shares[step];
                if (cell == Paths.OUTSIDE) {
                    leftMap += landing;
                } else {
                    double caught = cover.length > 0 && cover[cell] < cover[origin]
                            ? landing * cover[cell] / cover[origin]
                            : landing;
                    arriving[cell] += caught;
                    missed += landing - caught;
                }
            }
        }
        return new Losses(leftMap, missed);
    }
}
