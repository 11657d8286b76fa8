package org.tortrix.models.western.season;

/**
 * What lies below, beside and above each cell (IPOSIT). In the order of height all earlier cells are below and all later
 * ones above, but for the few that are listed as lateral. No sum is found as a difference, since a stripped cell's share
 * can be far below the rounding of the others.
 */
final class Surroundings extends InLanes {
    final Links toLaterals = new Links(lanes);
    private final Links fromLaterals = new Links(lanes);
    private final Links levelMates = new Links(lanes);
    private final Pairs lowestLaterals = new Pairs();
    private final Pairs highestLaterals = new Pairs();
    private final double[] scratch = array();

    private final double[] sent = array();

    Surroundings(Lanes lanes) {
        super(lanes);
    }

    void begin() {
        toLaterals.load(crowns -> crowns.toLaterals);
        fromLaterals.load(crowns -> crowns.fromLaterals);
        lowestLaterals.load(lanes, crowns -> crowns.lowestLaterals);
        highestLaterals.load(lanes, crowns -> crowns.highestLaterals);
        levelMates.load(crowns -> crowns.levelMates);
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
        return sum(fromLaterals, sums, numbers);
    }

    /** Likewise. */
    double[] sumLevel(double[] sums, double[] numbers) {
        return sum(levelMates, sums, numbers);
    }

    private double[] sum(Links links, double[] sums, double[] numbers) {
        if (links.isEmpty()) {
            return numbers;
        }
        lanes.copy(sums, numbers);
        links.add(sums, numbers);
        return sums;
    }

    /** Gives each cell the sum of number × share over the origins that it is below. */
    void sendDown(double[] sums, double[] numbers, double[] share) {
        sendFrom(lowestLaterals, numbers, share);
        lanes.sumLater(sums, scratch);
    }

    /** The same for the origins that it is above. */
    void sendUp(double[] sums, double[] numbers, double[] share) {
        sendFrom(highestLaterals, numbers, share);
        lanes.sumEarlier(sums, scratch, Lanes.ONES);
    }

    /** The same for the origins that it is lateral to. */
    void sendAcross(double[] sums, double[] numbers, double[] share) {
        lanes.setProduct(sent, numbers, share);
        lanes.copy(sums, sent);
        toLaterals.add(sums, sent);
    }

    /** Puts in the scratch what each origin sends, as if it lay at the farthest of its lateral cells. */
    private void sendFrom(Pairs farthest, double[] numbers, double[] share) {
        lanes.setProduct(sent, numbers, share);
        lanes.copy(scratch, sent);
        farthest.clearOrigins(scratch);
        farthest.add(scratch, sent);
    }
}
