package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.models.western.equations.DispersalEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/**
 * Larval dispersal in version 3.1 (Crookston 1991, equations 1-6).
 *
 * <p>The report sums over all pairs of cells, which takes a time that grows with the square of their number. But larvae
 * reach a cell upward from all lower cells, and downward from all higher ones. So the arrivals need only a running sum
 * over the cells, and a correction for those that are lateral.
 *
 * <p>As printed, a larva starts again only from its origin, so all passes can be made at once. Two options need them one by
 * one.
 */
final class Dispersal1991 extends InLanes implements LarvalDispersal {
    /** By instar. */
    private final Directions[] directions = new Directions[Stage.INSTARS];

    private final boolean[] isWeighed = new boolean[Stage.INSTARS];
    /** CRWNWT. */
    private final double[] directionWeight;

    private final double[] budAttractionG;
    private final CrownCells cells;
    private final Fall fall;
    private int passes;
    private boolean weighted;
    private final DispersalPasses oneByOne;
    private boolean isPassByPass;

    /** By direction, the cells around each. Equation 3 counts those, or else their foliage. */
    private final double[][] cellsAround = arrays(DIRECTIONS);

    private final double[] aboveG = array();
    private final double[] allG = array();
    /** FOL of equation 4, and then (1 − CRWNWT) times equation 5. */
    private final double[] food = array();

    private final double[] allFood = array();

    /** Of the larvae that start from a cell: the shares that land on hosts, and on other trees. */
    private final double[] hostShare = array();

    private final double[] nonHostShare = array();
    /** After all passes: the shares that have landed, have fallen, and end on non-hosts. */
    private final double[] landShare = array();

    private final double[] fallenShare = array();
    private final double[] strandedShare = array();

    /** Of the moving instar: the share that lands, and that times CRWNWT over the denominator of equation 3. */
    private final double[] landing = array();

    private final double[] directed = array();
    /** The share that is in the same cell afterwards, but for the terms that all origins have. */
    private final double[] kept = array();

    private final double[] sums = array();
    private final double[] landingSums = array();
    private final double[] allDirected = array();
    private double[] spare = array();

    Dispersal1991(CrownCells cells, Fall fall) {
        super(cells.lanes);
        directionWeight = cells.byHost.of(DispersalParameters.DIRECTION_WEIGHT);
        Arrays.setAll(directions, instar -> new Directions(cells, instar, directionWeight));
        budAttractionG = cells.byHost.of(DispersalParameters.BUD_ATTRACTION);
        this.cells = cells;
        this.fall = fall;
        oneByOne = new DispersalPasses(cells, fall);
    }

    @Override
    public void begin() {
        fall.begin();

        weighted = lanes.all[0].values.isOn(DispersalParameters.WEIGHTED);
        boolean needsFood = lanes.all[0].values.isOn(DispersalParameters.NEEDS_FOOD);
        isPassByPass = needsFood || lanes.all[0].values.isOn(DispersalParameters.BY_MODEL_TREE);
        passes = 1;
        for (Lane lane : lanes.all) {
            if (isPassByPass || lane.crowns.allNonHostG > 0) {
                passes = lane.values.whole(DispersalParameters.NON_HOST_PASSES);
            }
        }
        oneByOne.begin(needsFood);
        if (!weighted) {
            cells.around.sumAround(cellsAround, Lanes.ONES);
        }
        Arrays.fill(isWeighed, false);
    }

    @Override
    public void survey() {
        fall.survey();
        if (isPassByPass) {
            oneByOne.survey();
            divide(Lanes.ZEROS);
        } else {
            divide(fall.share);
            repeatPasses();
        }
        weighFood();
        lanes.sumEarlier(sums, food, Lanes.ONES);
        lanes.setTotal(allFood, sums);
        shareOutFood();
        if (weighted) {
            fall.setAllG(allG);
            cells.around.sumAbove(aboveG, fall.cellG);
            spreadWithoutFoliage();
            Arrays.fill(isWeighed, false);
        }
    }

    @Override
    public void move(StageGroup larvae) {
        Directions toward = weighed(larvae.stage);
        if (isPassByPass) {
            aim(Lanes.ZEROS, hostShare, toward);
            oneByOne.move(larvae, passes, hostShare, (going, arriving) -> move(going, arriving, toward));
            return;
        }
        loseOnTheWay(larvae, cells.dead(Cause.DISPERSAL), cells.dead(Cause.STARVATION));
        aim(larvae.stayingShare, landShare, toward);
        for (int i = 0; i < larvae.size; i++) {
            double[] before = larvae.broods[i].budworms;
            move(before, spare, toward);
            larvae.broods[i].budworms = spare;
            spare = before;
        }
    }

    private Directions weighed(int instar) {
        if (weighted && !isWeighed[instar]) {
            directions[instar].weigh(fall.cellG, fall.belowG, fall.lateralG, aboveG);
        } else if (!isWeighed[instar]) {
            directions[instar].weigh(Lanes.ONES, cellsAround[DOWN], cellsAround[LATERAL], cellsAround[UP]);
        }
        isWeighed[instar] = true;
        return directions[instar];
    }

    private void loseOnTheWay(StageGroup larvae, double[] fallen, double[] starved) {
        for (int at = 0; at < lanes.size; at++) {
            double leaving = Shares.atLeastNone(1 - larvae.stayingShare[at]) * larvae.budworms[at];
            fallen[at] += leaving * fallenShare[at];
            starved[at] += leaving * strandedShare[at];
        }
    }

    private void aim(double[] stayingShare, double[] landed, Directions toward) {
        shareOut(stayingShare, landed, toward);
        cells.around.toLaterals.weigh(directed, toward.acrossToUpper, toward.acrossToLower);
    }

    private void shareOut(double[] stayingShare, double[] landed, Directions toward) {
        for (int at = 0; at < lanes.size; at++) {
            double share = Shares.atLeastNone(1 - stayingShare[at]) * landed[at];
            double byDirection = share * toward.perPreference[at];
            double staying = stayingShare[at] + byDirection * toward.acrossToLower[at];
            landing[at] = share;
            directed[at] = byDirection;
            kept[at] = staying;
        }
    }

    private void move(double[] before, double[] after, Directions toward) {
        lanes.sumEarlier(landingSums, sums, before, landing, directed);
        if (lanes.width == Lanes.MOST) {
            landInAllLanes(before, after, toward);
        } else {
            lanes.setTotal(landingSums, landingSums);
            lanes.setTotal(allDirected, sums);
            landInSomeLanes(before, after, toward);
        }
        cells.around.toLaterals.add(after, before);
    }

    /**
     * Each cell takes the two totals from the next higher one, and leaves them in place of its running sums. The compiler
     * vectorizes this only if the offset is a constant.
     */
    private void landInAllLanes(double[] before, double[] after, Directions toward) {
        for (int at = lanes.size - 1; at >= 0; at--) {
            double ofAll = landingSums[at + Lanes.MOST];
            double directedOfAll = sums[at + Lanes.MOST];
            double present = DispersalEquations.withArrivals1991(
                    before[at] * kept[at],
                    ofAll,
                    food[at],
                    directedOfAll,
                    toward.downTo[at],
                    sums[at],
                    toward.upTo[at]);
            landingSums[at] = ofAll;
            sums[at] = directedOfAll;
            after[at] = present;
        }
    }

    /** Both totals have been given to every cell. */
    private void landInSomeLanes(double[] before, double[] after, Directions toward) {
        for (int at = 0; at < lanes.size; at++) {
            after[at] = DispersalEquations.withArrivals1991(
                    before[at] * kept[at],
                    landingSums[at],
                    food[at],
                    allDirected[at],
                    toward.downTo[at],
                    sums[at],
                    toward.upTo[at]);
        }
    }

    /** Those that start once fall, land on non-hosts, or land on hosts. */
    private void divide(double[] falling) {
        for (int at = 0; at < lanes.size; at++) {
            double caught = 1 - falling[at];
            double ofLevel = Shares.of(fall.nonHostG[at], fall.nonHostG[at] + fall.levelG[at]);
            nonHostShare[at] = DispersalEquations.onNonHosts(caught, ofLevel);
            hostShare[at] = DispersalEquations.onHosts(caught, ofLevel);
        }
    }

    /** Larvae on non-hosts start again from the same origin (step 5). */
    private void repeatPasses() {
        if (passes == 1) {
            putPassBefore(Lanes.ZEROS, Lanes.ZEROS, Lanes.ONES);
        } else {
            putPassBefore(hostShare, fall.share, nonHostShare);
        }
        for (int pass = 2; pass < passes; pass++) {
            putPassBefore(landShare, fallenShare, strandedShare);
        }
    }

    /** Takes the shares after some passes, and finds those after one more. */
    private void putPassBefore(double[] landed, double[] fallen, double[] stranded) {
        for (int at = 0; at < lanes.size; at++) {
            double again = nonHostShare[at];
            double allLanded = hostShare[at] + again * landed[at];
            double allFallen = fall.share[at] + again * fallen[at];
            strandedShare[at] = again * stranded[at];
            landShare[at] = allLanded;
            fallenShare[at] = allFallen;
        }
    }

    /** Where there is no food at all, the trace makes all cells equally likely. */
    private void weighFood() {
        for (int at = 0; at < lanes.size; at++) {
            food[at] = DispersalEquations.foodG(budAttractionG[at], cells.liveBuds[at], fall.cellG[at]) + Shares.TRACE;
        }
    }

    private void shareOutFood() {
        for (int at = 0; at < lanes.size; at++) {
            food[at] = DispersalEquations.foodShare((1 - directionWeight[at]) * food[at], allFood[at]);
        }
    }

    /** Without any foliage equation 3 has nothing to go by, and its larvae find all cells equally likely. */
    private void spreadWithoutFoliage() {
        for (int at = 0; at < lanes.size; at++) {
            food[at] += (1 - Shares.ifPositive(allG[at])) * directionWeight[at] / lanes.cells;
        }
    }
}
