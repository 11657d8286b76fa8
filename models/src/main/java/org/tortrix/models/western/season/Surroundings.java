package org.tortrix.models.western.season;

/**
 * What lies below, beside and above each cell (IPOSIT). In the order of height all earlier cells are below and all later
 * ones above, but for the few that are listed as lateral.
 */
final class Surroundings {
    final Pairs lowerLaterals = new Pairs();
    final Pairs upperLaterals = new Pairs();
    /** The cells of other hosts in the same crown level. */
    final Pairs levelMates = new Pairs();

    private final Lanes lanes;

    Surroundings(Lanes lanes) {
        this.lanes = lanes;
    }

    void begin() {
        lowerLaterals.clear();
        upperLaterals.clear();
        levelMates.clear();
        for (Lane lane : lanes.all) {
            lowerLaterals.add(lane, lane.crowns.lowerLaterals);
            upperLaterals.add(lane, lane.crowns.upperLaterals);
            levelMates.add(lane, lane.crowns.levelMates);
        }
    }

    /** Like {@link Lanes#sumBelow}, it leaves the sums over all cells after the last. */
    void sumBelow(double[] sums, double[] numbers) {
        lanes.sumBelow(sums, numbers, Lanes.ONES);
        lowerLaterals.gather(sums, -1, numbers);
    }

    /** A cell is lateral to itself. */
    void sumLateral(double[] sums, double[] numbers) {
        lanes.copy(sums, numbers);
        lowerLaterals.gather(sums, 1, numbers);
        upperLaterals.gather(sums, 1, numbers);
    }

    void sumLevel(double[] sums, double[] numbers) {
        lanes.copy(sums, numbers);
        levelMates.gather(sums, 1, numbers);
    }
}
