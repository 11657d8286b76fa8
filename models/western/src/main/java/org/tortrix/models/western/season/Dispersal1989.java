package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.models.western.equations.DispersalEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/**
 * Larval dispersal in version 3.0 (equations 28-30).
 *
 * <p>The report sums over all pairs of cells. An origin sends alike to all levels in one direction, so running sums by
 * height give the same, in a time that grows only with the number of cells.
 */
final class Dispersal1989 extends InLanes implements LarvalDispersal {
    /** CPREF, by instar and then direction. */
    private final double[][][] preference = new double[Stage.INSTARS][DIRECTIONS][];
    /** CRWNWT. */
    private final double[] directionWeight;

    private final CrownCells cells;
    private final Fall fall;
    private final DispersalPasses passes;
    private boolean byModelTree;

    /** The non-host foliage of TCLPR, in the stand and in each crown level: per hectare, or on the model trees. */
    private final double[] allNonHostG = array();

    private final double[] nonHostTreeG = array();
    private final double[] cellTreeG = array();
    private final double[] levelSums = array();
    private boolean isSurveyed;

    /** A cell's share of its crown level's host foliage. */
    private final double[] ofLevelHosts = array();
    /** CRWNWT × SPECPR, its share of all the level's foliage. */
    private final double[] byDirection = array();
    /** (1 − CRWNWT) × TCLPR × SPECPR. */
    private final double[] byFoliage = array();

    /** By direction from each origin: LEVELS, and the sum of {@link #byDirection}. */
    private final double[][] levels = arrays(DIRECTIONS);

    private final double[][] hosts = arrays(DIRECTIONS);

    /** Of the moving instar, by direction from each origin: the share that goes to one crown level (equation 28). */
    private final double[][] toLevel = arrays(DIRECTIONS);
    /** The sum of the preferences for directions that have foliage. */
    private final double[] open = array();

    private final double[] onHosts = array();

    private final double[][] sent = arrays(DIRECTIONS);

    private final double[] sums = array();
    private final double[] total = array();

    Dispersal1989(CrownCells cells, Fall fall) {
        super(cells.lanes);
        for (int instar = 0; instar < Stage.INSTARS; instar++) {
            int row = instar;
            Arrays.setAll(
                    preference[instar],
                    direction -> cells.byHost.of(
                            (rules, host) -> rules.values.get(DispersalParameters.PREFERENCE, row, direction)));
        }
        directionWeight = cells.byHost.of(DispersalParameters.DIRECTION_WEIGHT);
        this.cells = cells;
        this.fall = fall;
        passes = new DispersalPasses(cells, fall);
    }

    @Override
    public void begin() {
        fall.begin();
        passes.begin(true);
        byModelTree = lanes.all[0].values.isOn(DispersalParameters.BY_MODEL_TREE);
        for (Lane lane : lanes.all) {
            lane.fill(allNonHostG, byModelTree ? lane.crowns.allNonHostTreeG : lane.crowns.allNonHostG);
            lane.fill(nonHostTreeG, lane.crowns.nonHostTreeG);
        }
    }

    /** In most steps nobody leaves, so it waits until someone does. */
    @Override
    public void survey() {
        isSurveyed = false;
    }

    @Override
    public void move(StageGroup larvae) {
        if (lanes.areEqual(larvae.stayingShare, Lanes.ONES)) {
            return;
        }
        if (!isSurveyed) {
            surveyNow();
        }
        plan(preference[larvae.stage]);
        int most = (int) lanes.all[0].values.get(DispersalParameters.PASSES, larvae.stage);
        passes.move(larvae, most, onHosts, this::land);
    }

    private void surveyNow() {
        fall.survey();
        passes.survey();
        weighLevels();
        if (byModelTree) {
            lanes.setQuotient(cellTreeG, fall.cellG, cells.treesPerHa);
            lanes.sumEarlier(sums, cellTreeG, Lanes.ONES);
            lanes.setTotal(total, sums);
            weighModelTrees(cells.around.sumLevel(levelSums, cellTreeG));
        } else {
            fall.setAllG(total);
            weighFoliage();
        }
        cells.around.sumAround(levels, ofLevelHosts);
        cells.around.sumAround(hosts, byDirection);
        isSurveyed = true;
    }

    private void weighLevels() {
        for (int at = 0; at < lanes.size; at++) {
            double grams = fall.cellG[at];
            double levelG = fall.levelG[at];
            ofLevelHosts[at] = Shares.of(grams, levelG);
            byDirection[at] = directionWeight[at] * Shares.of(grams, levelG + fall.nonHostG[at]);
        }
    }

    private void weighFoliage() {
        for (int at = 0; at < lanes.size; at++) {
            byFoliage[at] = (1 - directionWeight[at]) * Shares.of(fall.cellG[at], total[at] + allNonHostG[at]);
        }
    }

    /** TCLPR from the model trees, and SPECPR still per hectare. */
    private void weighModelTrees(double[] levelTreeG) {
        for (int at = 0; at < lanes.size; at++) {
            double ofTrees = Shares.of(levelTreeG[at] + nonHostTreeG[at], total[at] + allNonHostG[at]);
            double ofLevel = Shares.of(fall.cellG[at], fall.levelG[at] + fall.nonHostG[at]);
            byFoliage[at] = (1 - directionWeight[at]) * ofTrees * ofLevel;
        }
    }

    /** The preference for a direction without foliage goes to the others. */
    private void plan(double[][] prefers) {
        lanes.clear(open);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            findOpen(toLevel[direction], prefers[direction], levels[direction]);
        }
        lanes.sumEarlier(sums, byFoliage, Lanes.ONES);
        lanes.setTotal(onHosts, sums);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            shareAmongLevels(toLevel[direction], levels[direction]);
            lanes.addProduct(onHosts, toLevel[direction], hosts[direction]);
        }
    }

    private void findOpen(double[] share, double[] preferred, double[] levelsThere) {
        for (int at = 0; at < lanes.size; at++) {
            double ifOpen = preferred[at] * Shares.ifPositive(levelsThere[at]);
            share[at] = ifOpen;
            open[at] += ifOpen;
        }
    }

    private void shareAmongLevels(double[] share, double[] levelsThere) {
        for (int at = 0; at < lanes.size; at++) {
            share[at] = DispersalEquations.levelShare(share[at], levelsThere[at], open[at]);
        }
    }

    private void land(double[] going, double[] arriving) {
        cells.around.sendDown(sent[DOWN], going, toLevel[DOWN]);
        cells.around.sendAcross(sent[LATERAL], going, toLevel[LATERAL]);
        cells.around.sendUp(sent[UP], going, toLevel[UP]);
        lanes.sumEarlier(sums, going, Lanes.ONES);
        lanes.setTotal(total, sums);
        arrive(arriving, sent[DOWN], sent[LATERAL], sent[UP]);
    }

    private void arrive(double[] arriving, double[] down, double[] across, double[] up) {
        for (int at = 0; at < lanes.size; at++) {
            arriving[at] = DispersalEquations.arriving1989(
                    down[at] + across[at] + up[at], byDirection[at], total[at], byFoliage[at]);
        }
    }
}
