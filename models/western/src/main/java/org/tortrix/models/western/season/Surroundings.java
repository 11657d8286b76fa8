package org.tortrix.models.western.season;

/**
 * What lies below, beside and above each cell (IPOSIT). In the order of height all earlier cells are below and all later
 * ones above, but for the few that are listed as lateral. No sum is found as a difference, since a stripped cell's share
 * can be far below the rounding of the others.
 */
final class Surroundings extends InLanes {
    final Pairs lowerLaterals = new Pairs();
    final Pairs upperLaterals = new Pairs();

    /** Of those, only the farthest from each origin. */
    private final Pairs lowestLaterals = new Pairs();

    private final Pairs highestLaterals = new Pairs();
    /** The cells of other hosts in the same crown level. */
    private final Pairs levelMates = new Pairs();

    private final double[] scratch = array();

    Surroundings(Lanes lanes) {
        super(lanes);
    }

    void begin() {
        lowerLaterals.load(lanes, crowns -> crowns.lowerLaterals);
        upperLaterals.load(lanes, crowns -> crowns.upperLaterals);
        lowestLaterals.load(lanes, crowns -> crowns.lowestLaterals);
        highestLaterals.load(lanes, crowns -> crowns.highestLaterals);
        levelMates.load(lanes, crowns -> crowns.levelMates);
    }

    /** Like {@link Lanes#sumEarlier}, it leaves the sums over all cells after the last. */
    void sumBelow(double[] sums, double[] numbers) {
        lanes.sumEarlier(sums, numbers, Lanes.ONES);
        lowestLaterals.takeOthers(sums, scratch);
    }

    /** The sums by direction. */
    void sumAround(double[][] sums, double[] numbers) {
        sumBelow(sums[LarvalDispersal.DOWN], numbers);
        lanes.copy(sums[LarvalDispersal.LATERAL], sumLateral(sums[LarvalDispersal.LATERAL], numbers));
        sumAbove(sums[LarvalDispersal.UP], numbers);
    }

    void sumAbove(double[] sums, double[] numbers) {
        lanes.sumLater(sums, numbers);
        highestLaterals.takeOthers(sums, scratch);
    }

    /** A cell is lateral to itself. It returns the sums, or the numbers where there is nothing to add to them. */
    double[] sumLateral(double[] sums, double[] numbers) {
        if (lowerLaterals.isEmpty() && upperLaterals.isEmpty()) {
            return numbers;
        }
        lanes.copy(sums, numbers);
        lowerLaterals.gather(sums, numbers);
        upperLaterals.gather(sums, numbers);
        return sums;
    }

    /** Likewise. */
    double[] sumLevel(double[] sums, double[] numbers) {
        if (levelMates.isEmpty()) {
            return numbers;
        }
        lanes.copy(sums, numbers);
        levelMates.gather(sums, numbers);
        return sums;
    }

    /** Gives each cell the sum of number × share over the origins that it is below. */
    void sendDown(double[] sums, double[] numbers, double[] share) {
        lanes.setProduct(scratch, numbers, share);
        lowestLaterals.clearOrigins(scratch);
        lowestLaterals.scatter(scratch, Lanes.ONES, numbers, share);
        lanes.sumLater(sums, scratch);
    }

    /** The same for the origins that it is above. */
    void sendUp(double[] sums, double[] numbers, double[] share) {
        lanes.setProduct(scratch, numbers, share);
        highestLaterals.clearOrigins(scratch);
        highestLaterals.scatter(scratch, Lanes.ONES, numbers, share);
        lanes.sumEarlier(sums, scratch, Lanes.ONES);
    }

    /** The same for the origins that it is lateral to. */
    void sendAcross(double[] sums, double[] numbers, double[] share) {
        lanes.setProduct(sums, numbers, share);
        lowerLaterals.scatter(sums, Lanes.ONES, numbers, share);
        upperLaterals.scatter(sums, Lanes.ONES, numbers, share);
    }
}
