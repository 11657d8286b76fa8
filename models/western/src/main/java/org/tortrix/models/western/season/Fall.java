package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.DispersalEquations;
import org.tortrix.models.western.parameters.DispersalParameters;

/** The share of dispersing larvae that miss all foliage and die on the ground (PROPKL, equation 27). */
final class Fall extends InLanes {
    final double[] share = array();
    /** The host foliage of each cell, and of its crown level. */
    final double[] cellG = array();

    double[] levelG = cellG;
    /** The host foliage below each cell, and beside it. */
    final double[] belowG = array();

    double[] lateralG = cellG;
    /** The other foliage of its crown level. */
    final double[] nonHostG = array();

    private final double[] leastLoss;
    private final double[] extraLoss;
    private final double[] lossRateHaPerG;
    private final double[] lateralCatch;
    private final CrownCells cells;

    /** The other foliage's part of FBELOW. */
    private final double[] nonHostCatchingG = array();

    private final double[] levelSums = array();
    private final double[] lateralSums = array();

    Fall(CrownCells cells) {
        super(cells.lanes);
        leastLoss = cells.byHost.of(DispersalParameters.LEAST_LOSS);
        extraLoss = cells.byHost.of((rules, host) ->
                rules.values.get(DispersalParameters.GREATEST_LOSS) - rules.values.get(DispersalParameters.LEAST_LOSS));
        lossRateHaPerG = cells.byHost.of(DispersalParameters.LOSS_RATE);
        lateralCatch = cells.byHost.of(DispersalParameters.LATERAL_CATCH);
        this.cells = cells;
    }

    void begin() {
        for (Lane lane : lanes.all) {
            lane.fill(nonHostG, lane.crowns.nonHostG);
            for (int cell = 0; cell < lanes.cells; cell++) {
                nonHostCatchingG[lane.at(cell)] = DispersalEquations.catchingG(
                        lane.crowns.nonHostBelowG[cell], lateralCatch[lane.index], lane.crowns.nonHostLateralG[cell]);
            }
        }
    }

    void survey() {
        weighCells();
        levelG = cells.around.sumLevel(levelSums, cellG);
        cells.around.sumBelow(belowG, cellG);
        lateralG = cells.around.sumLateral(lateralSums, cellG);
        findShares();
    }

    /** Gives each cell the host foliage of its whole stand. */
    void setAllG(double[] allG) {
        lanes.setTotal(allG, belowG);
    }

    private void weighCells() {
        for (int at = 0; at < lanes.size; at++) {
            cellG[at] = cells.newG[at] + cells.oldG(at);
        }
    }

    private void findShares() {
        for (int at = 0; at < lanes.size; at++) {
            double catchingG =
                    DispersalEquations.catchingG(belowG[at], lateralCatch[at], lateralG[at]) + nonHostCatchingG[at];
            share[at] = DispersalEquations.fallenShare(leastLoss[at], extraLoss[at], lossRateHaPerG[at], catchingG);
        }
    }
}
