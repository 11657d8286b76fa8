package org.tortrix.models.western.season;

import java.util.function.Function;

/**
 * Adds the numbers of some cells to the sums of others, such as those beside them. Most such cells are next to each other
 * in the order of height, and those are all done in one loop of vector instructions.
 */
final class Links extends InLanes {
    /** 1 where a cell takes from the next lower or the next higher one, and otherwise 0. */
    private final double[] takesLower = array();

    private final double[] takesHigher = array();
    /** The same times their weights. */
    private final double[] ofLower = array();

    private final double[] ofHigher = array();
    private final Pairs far = new Pairs();
    private boolean anyNear;
    private boolean isWeighed;

    /** The links within one stand. */
    static final class OfStand {
        /** A bit for each cell that takes from its neighbour. The lowest and the highest cell count as far from all. */
        private long takesLower;

        private long takesHigher;
        private final int[] far;

        /** Takes for each cell a bit for each that it takes from. Its own is of no account. */
        OfStand(long[] givers) {
            long[] farGivers = new long[givers.length];
            int count = 0;
            for (int to = 0; to < givers.length; to++) {
                long own = 1L << to;
                long near = to > 0 && to < givers.length - 1 ? givers[to] & (own >> 1 | own << 1) : 0;
                takesLower |= near << 1 & own;
                takesHigher |= near >> 1 & own;
                farGivers[to] = givers[to] & ~(near | own);
                count += 2 * Long.bitCount(farGivers[to]);
            }
            far = new int[count];
            for (int to = 0; to < givers.length; to++) {
                for (long left = farGivers[to]; left != 0; left &= left - 1) {
                    far[--count] = to;
                    far[--count] = Long.numberOfTrailingZeros(left);
                }
            }
        }
    }

    Links(Lanes lanes) {
        super(lanes);
    }

    /** Each link has the weight 1. */
    void load(Function<Crowns, OfStand> links) {
        far.load(lanes, crowns -> links.apply(crowns).far);
        isWeighed = false;
        anyNear = false;
        for (Lane lane : lanes.all) {
            OfStand own = links.apply(lane.crowns);
            anyNear |= (own.takesLower | own.takesHigher) != 0;
        }
        for (int i = 0; anyNear && i < lanes.width; i++) {
            OfStand own = links.apply(lanes.all[i].crowns);
            for (int cell = 0; cell < lanes.cells; cell++) {
                takesLower[cell * lanes.width + i] = (double) (own.takesLower >> cell & 1);
                takesHigher[cell * lanes.width + i] = (double) (own.takesHigher >> cell & 1);
            }
        }
    }

    boolean isEmpty() {
        return !anyNear && far.isEmpty();
    }

    /** Weighs each link by the share of the cell that gives, times a weight of the one that takes. */
    void weigh(double[] share, double[] ifFromLower, double[] ifFromHigher) {
        far.weigh(share, ifFromLower, ifFromHigher);
        isWeighed = true;
        if (anyNear && lanes.width == Lanes.MOST) {
            weighInAllLanes(share, ifFromLower, ifFromHigher);
        } else if (anyNear) {
            weighInSomeLanes(share, ifFromLower, ifFromHigher);
        }
    }

    void add(double[] sums, double[] numbers) {
        double[] lower = isWeighed ? ofLower : takesLower;
        double[] higher = isWeighed ? ofHigher : takesHigher;
        if (anyNear && lanes.width == Lanes.MOST) {
            addInAllLanes(sums, numbers, lower, higher);
        } else if (anyNear) {
            addInSomeLanes(sums, numbers, lower, higher);
        }
        far.add(sums, numbers);
    }

    private void weighInAllLanes(double[] share, double[] ifFromLower, double[] ifFromHigher) {
        for (int at = Lanes.MOST; at < lanes.size - Lanes.MOST; at++) {
            double lower = takesLower[at] * share[at - Lanes.MOST] * ifFromLower[at];
            double higher = takesHigher[at] * share[at + Lanes.MOST] * ifFromHigher[at];
            ofLower[at] = lower;
            ofHigher[at] = higher;
        }
    }

    private void weighInSomeLanes(double[] share, double[] ifFromLower, double[] ifFromHigher) {
        for (int at = lanes.width; at < lanes.size - lanes.width; at++) {
            ofLower[at] = takesLower[at] * share[at - lanes.width] * ifFromLower[at];
            ofHigher[at] = takesHigher[at] * share[at + lanes.width] * ifFromHigher[at];
        }
    }

    private void addInAllLanes(double[] sums, double[] numbers, double[] lower, double[] higher) {
        for (int at = Lanes.MOST; at < lanes.size - Lanes.MOST; at++) {
            sums[at] += numbers[at - Lanes.MOST] * lower[at] + numbers[at + Lanes.MOST] * higher[at];
        }
    }

    private void addInSomeLanes(double[] sums, double[] numbers, double[] lower, double[] higher) {
        for (int at = lanes.width; at < lanes.size - lanes.width; at++) {
            sums[at] += numbers[at - lanes.width] * lower[at] + numbers[at + lanes.width] * higher[at];
        }
    }
}
