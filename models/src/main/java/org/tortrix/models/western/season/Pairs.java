package org.tortrix.models.western.season;

import java.util.Arrays;

/** Pairs of cells in one lane, an origin and another, that stand in some relation. Stands of one host have few. */
final class Pairs {
    private int[] origins = {};
    private int[] others = {};
    private int count;

    void clear() {
        count = 0;
    }

    /** Takes a lane's pairs as origin, other, origin, other and so on. */
    void add(Lane lane, int[] cells) {
        if (origins.length < count + cells.length / 2) {
            origins = Arrays.copyOf(origins, 2 * count + cells.length);
            others = Arrays.copyOf(others, origins.length);
        }
        for (int i = 0; i < cells.length; i += 2) {
            origins[count] = lane.at(cells[i]);
            others[count++] = lane.at(cells[i + 1]);
        }
    }

    /** Adds the others' numbers to their origins' sums, or with the sign -1 takes them away. */
    void gather(double[] sums, int sign, double[] numbers) {
        for (int pair = 0; pair < count; pair++) {
            sums[origins[pair]] += sign * numbers[others[pair]];
        }
    }

    /** Adds number × share of each origin, times the other's weight, to the other's sum. */
    void scatter(double[] sums, double[] weight, double[] numbers, double[] share) {
        for (int pair = 0; pair < count; pair++) {
            int origin = origins[pair];
            sums[others[pair]] += numbers[origin] * share[origin] * weight[others[pair]];
        }
    }
}
