package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/**
 * Larval dispersal in version 3.1 (Crookston 1991, equations 1-6).
 *
 * <p>Seen from any origin, the cells below, lateral and above are three runs in the order of height. The arrivals
 * therefore change only where a run ends, and are summed in one climb through the cells, not pair by pair.
 */
final class Dispersal1991 implements Dispersal {
    /** In place of zero, so that an origin without any preferred destination sends to all alike. */
    private static final double LEAST_PREFERENCE = 1e-7;

    private final double[] preference;
    private final double directionWeight;
    private final double budAttractionG;
    private final boolean weighted;
    private final Foliage foliage;
    private final Fall fall;
    private final Ledger ledger;
    private final Passes[] passesOfInstar = new Passes[Stage.INSTARS];
    private final Passes[] distinctPasses;

    /** What each destination counts for in equation 3: 1, or its foliage. */
    private final double[] roomOf = Crowns.byCell();
    /** The room of all cells before each. */
    private final double[] roomBefore = new double[Crowns.MOST_CELLS + 1];
    /** By instar, then origin: CRWNWT over the denominator of equation 3. */
    private final double[][] perPreference = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    private final boolean[] isNormalized = new boolean[Stage.INSTARS];
    /** (1 − CRWNWT) × SPECPR; and an even part of CRWNWT where no destination has any room. */
    private final double[] foodShare = Crowns.byCell();
    /** PROBNH of each cell's crown level. */
    private final double[] nonHostShare = Crowns.byCell();
    /** How the arrivals by direction change from the cell before. All zero between moves. */
    private final double[] change = new double[Crowns.MOST_CELLS + 1];

    Dispersal1991(ParameterValues values, Foliage foliage, Ledger ledger) {
        preference = values.all(DispersalParameters.PREFERENCE);
        Arrays.setAll(preference, at -> Math.max(LEAST_PREFERENCE, preference[at]));
        directionWeight = values.get(DispersalParameters.DIRECTION_WEIGHT);
        budAttractionG = values.get(DispersalParameters.BUD_ATTRACTION);
        weighted = values.isOn(DispersalParameters.WEIGHTED);
        this.foliage = foliage;
        this.ledger = ledger;
        fall = new Fall(values, foliage);
        Map<Integer, Passes> byCount = new TreeMap<>();
        Arrays.setAll(
                passesOfInstar,
                instar -> byCount.computeIfAbsent((int) values.get(DispersalParameters.PASSES, instar), Passes::new));
        distinctPasses = byCount.values().toArray(new Passes[0]);
    }

    @Override
    public void begin(Crowns crowns) {
        measureRoom(crowns, false);
    }

    @Override
    public void survey(Crowns crowns, boolean[] hasFood) {
        fall.survey(crowns);
        double allFoodG = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            // Equation 4.
            foodShare[cell] = budAttractionG * foliage.liveBuds[cell] + foliage.totalG(cell);
            allFoodG += foodShare[cell];
            double nonHostG = crowns.nonHostG[crowns.level[cell]];
            nonHostShare[cell] = nonHostG > 0 ? nonHostG / (nonHostG + fall.levelG[crowns.level[cell]]) : 0;
        }
        // Equation 5.
        double evenShare = weighted && fall.lowerG[crowns.cells] == 0 ? directionWeight / crowns.cells : 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            foodShare[cell] = evenShare
                    + (1 - directionWeight) * (allFoodG > 0 ? foodShare[cell] / allFoodG : 1.0 / crowns.cells);
        }
        for (Passes passes : distinctPasses) {
            passes.survey(crowns.cells, fall.share, nonHostShare);
        }
        if (weighted) {
            measureRoom(crowns, true);
        }
    }

    /** Equation 6, as the sum of its two terms. */
    @Override
    public void move(Crowns crowns, Brood brood, double[] stayingShare) {
        if (!isNormalized[brood.stage]) {
            normalize(crowns, brood.stage);
        }
        Passes passes = passesOfInstar[brood.stage];
        double down = preference[brood.stage * DIRECTIONS + DOWN];
        double toLateral = preference[brood.stage * DIRECTIONS + LATERAL] - down;
        double toAbove = preference[brood.stage * DIRECTIONS + UP] - preference[brood.stage * DIRECTIONS + LATERAL];
        double[] scale = perPreference[brood.stage];
        double[] spread = brood.spread;
        double size = brood.size();
        double allLanding = 0;
        double allDirected = 0;
        for (int origin = 0; origin < crowns.cells; origin++) {
            double staying = spread[origin] * stayingShare[origin];
            double leaving = spread[origin] - staying;
            spread[origin] = staying;
            passes.leaving[origin] += size * leaving;
            double landing = leaving * passes.landShare[origin];
            double directed = landing * scale[origin];
            allLanding += landing;
            allDirected += directed;
            change[crowns.firstLateral[origin]] += directed * toLateral;
            change[crowns.firstAbove[origin]] += directed * toAbove;
        }
        double byDirection = allDirected * down;
        for (int cell = 0; cell < crowns.cells; cell++) {
            byDirection += change[cell];
            change[cell] = 0;
            spread[cell] += byDirection * roomOf[cell] + allLanding * foodShare[cell];
        }
        change[crowns.cells] = 0;
    }

    @Override
    public void countDead() {
        for (Passes passes : distinctPasses) {
            ledger.add(Cause.DISPERSAL, passes.leaving, passes.fallShare);
            ledger.add(Cause.STARVATION, passes.leaving, passes.strandedShare);
        }
    }

    private void measureRoom(Crowns crowns, boolean byFoliage) {
        for (int cell = 0; cell < crowns.cells; cell++) {
            roomOf[cell] = byFoliage ? Shares.of(foliage.totalG(cell), fall.lowerG[crowns.cells]) : 1;
            roomBefore[cell + 1] = roomBefore[cell] + roomOf[cell];
        }
        Arrays.fill(isNormalized, false);
    }

    /** Equation 3. */
    private void normalize(Crowns crowns, int instar) {
        for (int origin = 0; origin < crowns.cells; origin++) {
            double below = roomBefore[crowns.firstLateral[origin]];
            double notAbove = roomBefore[crowns.firstAbove[origin]];
            double sum = preference[instar * DIRECTIONS + DOWN] * below
                    + preference[instar * DIRECTIONS + LATERAL] * (notAbove - below)
                    + preference[instar * DIRECTIONS + UP] * (roomBefore[crowns.cells] - notAbove);
            perPreference[instar][origin] = Shares.of(directionWeight, sum);
        }
        isNormalized[instar] = true;
    }

    /**
     * What becomes of the larvae that leave each cell, over all their passes. Those that land on non-hosts start again
     * from the same origin (equations 1 and 2, and step 5), so the passes add up to three shares.
     */
    private static final class Passes {
        final double[] leaving = Crowns.byCell();
        final double[] landShare = Crowns.byCell();
        final double[] fallShare = Crowns.byCell();
        final double[] strandedShare = Crowns.byCell();
        private final int count;

        Passes(int count) {
            this.count = count;
        }

        void survey(int cells, double[] falls, double[] nonHost) {
            for (int cell = 0; cell < cells; cell++) {
                double again = (1 - falls[cell]) * nonHost[cell];
                double starts = 1;
                double stranded = again;
                for (int pass = 1; pass < count && stranded > 0; pass++) {
                    starts += stranded;
                    stranded *= again;
                }
                landShare[cell] = starts * (1 - falls[cell] - again);
                fallShare[cell] = starts * falls[cell];
                strandedShare[cell] = stranded;
                leaving[cell] = 0;
            }
        }
    }
}
