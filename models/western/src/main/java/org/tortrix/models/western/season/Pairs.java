package org.tortrix.models.western.season;

import java.util.function.Function;

/** Pairs of cells in one lane, an origin and another, that stand in some relation. They are taken one by one. */
final class Pairs {
    private int[] origins = {};
    private int[] others = {};
    private double[] weights = {};
    private int count;

    /**
     * Takes each stand's pairs as origin, other, origin, other and so on. The first pairs of all lanes come before the second,
     * so that neighbouring pairs lie close in memory and do not wait for one another.
     */
    void load(Lanes lanes, Function<Crowns, int[]> pairs) {
        int[][] ofLanes = new int[lanes.all.length][];
        int longest = 0;
        for (Lane lane : lanes.all) {
            ofLanes[lane.index] = pairs.apply(lane.crowns);
            longest = Math.max(longest, ofLanes[lane.index].length);
        }
        if (origins.length < ofLanes.length * longest / 2) {
            origins = new int[ofLanes.length * longest];
            others = new int[origins.length];
            weights = new double[origins.length];
        }
        count = 0;
        for (int i = 0; i < longest; i += 2) {
            for (Lane lane : lanes.all) {
                int[] cells = ofLanes[lane.index];
                if (i < cells.length) {
                    origins[count] = lane.at(cells[i]);
                    others[count] = lane.at(cells[i + 1]);
                    weights[count++] = 1;
                }
            }
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Weighs each pair by its origin's share, times a weight of the other. */
    void weigh(double[] share, double[] ifOriginIsLower, double[] ifOriginIsHigher) {
        for (int pair = 0; pair < count; pair++) {
            double[] weight = origins[pair] < others[pair] ? ifOriginIsLower : ifOriginIsHigher;
            weights[pair] = share[origins[pair]] * weight[others[pair]];
        }
    }

    /** Adds each origin's number, times the pair's weight, to the other's sum. */
    void add(double[] sums, double[] numbers) {
        for (int pair = 0; pair < count; pair++) {
            sums[others[pair]] += numbers[origins[pair]] * weights[pair];
        }
    }

    /** Gives each origin the number that its one other had. */
    void takeOthers(double[] numbers, double[] scratch) {
        for (int pair = 0; pair < count; pair++) {
            scratch[pair] = numbers[others[pair]];
        }
        for (int pair = 0; pair < count; pair++) {
            numbers[origins[pair]] = scratch[pair];
        }
    }

    void clearOrigins(double[] numbers) {
        for (int pair = 0; pair < count; pair++) {
            numbers[origins[pair]] = 0;
        }
    }
}
