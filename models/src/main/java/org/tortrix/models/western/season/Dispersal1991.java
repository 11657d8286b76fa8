package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/**
 * Larval dispersal in version 3.1 (Crookston 1991, equations 1-6).
 *
 * <p>Larvae reach a cell upward from all lower cells, and downward from all higher ones. So the arrivals need only a
 * running sum over the cells, and a correction for those that are lateral.
 */
final class Dispersal1991 implements Dispersal {
    /** In place of zero, so that an origin without any preferred destination sends to all alike. */
    private static final double LEAST_PREFERENCE = 1e-7;

    /** CPREF, by instar and then direction. */
    private final double[][] preference = new double[Stage.INSTARS * DIRECTIONS][];
    /** CRWNWT. */
    private final double[] directionWeight;

    private final double[] budAttractionG;
    private final Cells cells;
    private final Lanes lanes;
    private final Fall fall;
    private final double[] nonHostG = Lanes.array();
    private int passes;
    private boolean weighted;

    /** What a cell counts for in equation 3: 1, or its share of the foliage. And the sums of that, as seen from it. */
    private final double[] room = Lanes.array();

    private final double[] roomBelow = Lanes.array();
    private final double[] roomLateral = Lanes.array();
    private final double[] allRoom = Lanes.array();
    /** FOL of equation 4, and then (1 − CRWNWT) times equation 5. */
    private final double[] food = Lanes.array();

    private final double[] allFood = Lanes.array();
    /** Of the larvae that leave a cell: how often each starts, and the shares that land, fall and end on non-hosts. */
    private final double[] starts = Lanes.array();

    private final double[] landShare = Lanes.array();
    private final double[] fallenShare = Lanes.array();
    private final double[] strandedShare = Lanes.array();
    private final double[] againShare = Lanes.array();

    /** Of the moving instar: the share that lands, and that times CRWNWT over the denominator of equation 3. */
    private final double[] landing = Lanes.array();

    private final double[] directed = Lanes.array();
    /** The share that is in the same cell afterwards, but for the terms that all origins have. */
    private final double[] kept = Lanes.array();
    /** A destination's room times the preference for going down to it, and what going up to it adds. */
    private final double[] downTo = Lanes.array();

    private final double[] upTo = Lanes.array();
    /** What being lateral adds to it instead, for an earlier and for a later cell. */
    private final double[] acrossToLower = Lanes.array();

    private final double[] acrossToUpper = Lanes.array();

    private final double[] sums = Lanes.array();
    private final double[] allLanding = Lanes.array();
    private final double[] allDirected = Lanes.array();
    private double[] spare = Lanes.array();

    Dispersal1991(Cells cells, Fall fall) {
        Arrays.setAll(
                preference,
                cell -> cells.byHost.of((rules, host) -> Math.max(
                        LEAST_PREFERENCE,
                        rules.values.get(DispersalParameters.PREFERENCE, cell / DIRECTIONS, cell % DIRECTIONS))));
        directionWeight = cells.byHost.of(DispersalParameters.DIRECTION_WEIGHT);
        budAttractionG = cells.byHost.of(DispersalParameters.BUD_ATTRACTION);
        this.cells = cells;
        this.fall = fall;
        lanes = cells.lanes;
    }

    @Override
    public void begin() {
        fall.begin();
        for (Lane lane : lanes.all) {
            lane.fill(nonHostG, lane.crowns.nonHostG);
        }
        passes = lanes.all.get(0).values.whole(DispersalParameters.NON_HOST_PASSES);
        weighted = lanes.all.get(0).values.isOn(DispersalParameters.WEIGHTED);
        lanes.copy(room, Lanes.ONES);
        sumRoom();
    }

    @Override
    public void survey() {
        fall.survey();
        divideStart();
        repeatPasses();
        weighFood();
        lanes.sumBelow(sums, food, Lanes.ONES);
        lanes.setTotal(allFood, sums);
        shareOutFood();
        if (weighted) {
            lanes.all.forEach(this::weighRoom);
            sumRoom();
        }
    }

    @Override
    public void move(StageGroup larvae) {
        int row = larvae.stage * DIRECTIONS;
        leave(larvae, cells.dead(Cause.DISPERSAL), cells.dead(Cause.STARVATION));
        normalize(preference[row + DOWN], preference[row + LATERAL], preference[row + UP]);
        weighDestinations(preference[row + DOWN], preference[row + LATERAL], preference[row + UP]);
        lanes.copy(kept, larvae.stayingShare);
        lanes.addProduct(kept, directed, acrossToLower);
        for (int i = 0; i < larvae.size; i++) {
            move(larvae.broods[i]);
        }
        larvae.recount();
    }

    private void move(Brood brood) {
        double[] before = brood.spread;
        double[] after = spare;
        lanes.sumBelow(sums, before, landing);
        lanes.setTotal(allLanding, sums);
        lanes.sumBelow(sums, before, directed);
        lanes.setTotal(allDirected, sums);
        land(before, after, sums);
        cells.around.lowerLaterals.scatter(after, acrossToLower, before, directed);
        cells.around.upperLaterals.scatter(after, acrossToUpper, before, directed);
        brood.spread = after;
        spare = before;
    }

    /** Equation 6. */
    private void land(double[] before, double[] after, double[] directedBelow) {
        for (int at = 0; at < lanes.size; at++) {
            double present = before[at] * kept[at];
            present += allLanding[at] * food[at];
            present += allDirected[at] * downTo[at];
            after[at] = present + directedBelow[at] * upTo[at];
        }
    }

    /** Equations 1 and 2: those that start once fall, land on non-hosts, or land on hosts. */
    private void divideStart() {
        for (int at = 0; at < lanes.size; at++) {
            double caught = 1 - fall.share[at];
            double again = caught * Shares.of(nonHostG[at], nonHostG[at] + fall.levelG[at]);
            againShare[at] = again;
            landShare[at] = caught - again;
        }
    }

    /** Larvae on non-hosts start again from the same origin (step 5). */
    private void repeatPasses() {
        lanes.copy(starts, Lanes.ONES);
        lanes.copy(strandedShare, againShare);
        for (int pass = 1; pass < passes; pass++) {
            lanes.add(starts, strandedShare);
            lanes.setProduct(strandedShare, strandedShare, againShare);
        }
        lanes.setProduct(landShare, landShare, starts);
        lanes.setProduct(fallenShare, fall.share, starts);
    }

    /** Equation 4. Where there is no food at all, the trace makes all cells equally likely. */
    private void weighFood() {
        for (int at = 0; at < lanes.size; at++) {
            food[at] = budAttractionG[at] * cells.liveBuds[at] + fall.cellG[at] + Shares.TRACE;
        }
    }

    /** Equation 5. */
    private void shareOutFood() {
        for (int at = 0; at < lanes.size; at++) {
            food[at] = (1 - directionWeight[at]) * food[at] / allFood[at];
        }
    }

    /** Without any foliage equation 3 has nothing to go by, and its larvae find all cells equally likely. */
    private void weighRoom(Lane lane) {
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            room[at] = Shares.of(fall.cellG[at], fall.allG(lane));
            food[at] += fall.allG(lane) > 0 ? 0 : directionWeight[at] / lanes.cells;
        }
    }

    private void sumRoom() {
        cells.around.sumBelow(roomBelow, room);
        cells.around.sumLateral(roomLateral, room);
        lanes.setTotal(allRoom, roomBelow);
    }

    private void leave(StageGroup larvae, double[] fallen, double[] starved) {
        for (int at = 0; at < lanes.size; at++) {
            double leaving = Shares.atLeastNone(1 - larvae.stayingShare[at]);
            double left = leaving * (larvae.females[at] + larvae.males[at]);
            fallen[at] += left * fallenShare[at];
            starved[at] += left * strandedShare[at];
            landing[at] = leaving * landShare[at];
        }
    }

    /** Equation 3. */
    private void normalize(double[] down, double[] lateral, double[] up) {
        for (int at = 0; at < lanes.size; at++) {
            double roomAbove = allRoom[at] - roomBelow[at] - roomLateral[at];
            double all = down[at] * roomBelow[at] + lateral[at] * roomLateral[at] + up[at] * roomAbove;
            directed[at] = Shares.of(landing[at] * directionWeight[at], all);
        }
    }

    private void weighDestinations(double[] down, double[] lateral, double[] up) {
        for (int at = 0; at < lanes.size; at++) {
            double fromAbove = room[at] * down[at];
            double fromBeside = room[at] * lateral[at];
            double fromBelow = room[at] * up[at];
            downTo[at] = fromAbove;
            upTo[at] = fromBelow - fromAbove;
            acrossToLower[at] = fromBeside - fromAbove;
            acrossToUpper[at] = fromBeside - fromBelow;
        }
    }
}
