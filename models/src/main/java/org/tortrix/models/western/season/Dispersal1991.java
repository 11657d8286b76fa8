package org.tortrix.models.western.season;

import java.util.Arrays;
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
    private final int passes;
    private final boolean weighted;
    private final Cells cells;
    private final Fall fall;
    /** By instar, then origin: CRWNWT over the denominator of equation 3. */
    private final double[][] perPreference = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    private final boolean[] isNormalized = new boolean[Stage.INSTARS];
    /** One for each cell, and one for the sky. */
    private Stop[] stops = {};
    /** (1 − CRWNWT) over the denominator of equation 5. */
    private double perFoodG;

    /** A cell as an origin and as a destination. */
    private static final class Stop {
        Stop firstLateral = this;
        Stop firstAbove = this;
        /** The larvae that have left since the survey, and the shares that land, fall and are stranded on non-hosts. */
        double left;

        double landShare;
        double fallShare;
        double strandedShare;
        /** What it counts for in equation 3: 1, or its share of the foliage. */
        double room;

        double roomBelow;
        /** FOL of equation 4. */
        double foodG;
        /** How the arrivals by direction change from the cell before. Zero between moves. */
        double change;
    }

    Dispersal1991(ParameterValues values, Cells cells) {
        preference = values.all(DispersalParameters.PREFERENCE);
        for (int at = 0; at < preference.length; at++) {
            preference[at] = Math.max(LEAST_PREFERENCE, preference[at]);
        }
        directionWeight = values.get(DispersalParameters.DIRECTION_WEIGHT);
        budAttractionG = values.get(DispersalParameters.BUD_ATTRACTION);
        passes = values.whole(DispersalParameters.NON_HOST_PASSES);
        weighted = values.isOn(DispersalParameters.WEIGHTED);
        this.cells = cells;
        fall = new Fall(values);
    }

    @Override
    public void begin(Crowns crowns) {
        if (stops.length != cells.all.length + 1) {
            stops = new Stop[cells.all.length + 1];
            Arrays.setAll(stops, unused -> new Stop());
        }
        for (Cell cell : cells.all) {
            stops[cell.index].firstLateral = stops[cell.firstLateral.index];
            stops[cell.index].firstAbove = stops[cell.firstAbove.index];
        }
        measureRoom(false);
    }

    @Override
    public void survey() {
        fall.survey(cells);
        Cell[] all = cells.all;
        double allFoodG = 0;
        for (int i = 0; i < all.length; i++) {
            Cell cell = all[i];
            Stop stop = stops[i];
            stop.foodG = budAttractionG * cell.liveBuds + cell.totalG();
            allFoodG += stop.foodG;
            divide(
                    stop,
                    cell.fallShare,
                    cell.nonHostG > 0 ? cell.nonHostG / (cell.nonHostG + fall.levelG[cell.level]) : 0);
            cell.budworms = 0;
        }
        perFoodG = (1 - directionWeight) / allFoodG;
        if (weighted) {
            measureRoom(true);
        }
        if (!Double.isFinite(perFoodG) || (weighted && cells.sky.lowerG == 0)) {
            shareOutEvenly(allFoodG);
        }
    }

    /** Equation 6, as the sum of its two terms. */
    @Override
    public void move(Brood brood, double[] stayingShare) {
        if (!isNormalized[brood.stage]) {
            normalize(brood.stage);
        }
        int row = brood.stage * DIRECTIONS;
        double toLateral = preference[row + LATERAL] - preference[row + DOWN];
        double toAbove = preference[row + UP] - preference[row + LATERAL];
        double[] scale = perPreference[brood.stage];
        double[] spread = brood.spread;
        Cell[] all = cells.all;
        double size = brood.size();
        double allLanding = 0;
        double allDirected = 0;
        for (int i = 0; i < all.length; i++) {
            Stop origin = stops[i];
            double staying = spread[i] * stayingShare[i];
            double leaving = spread[i] - staying;
            spread[i] = staying;
            origin.left += size * leaving;
            double landing = leaving * origin.landShare;
            double directed = landing * scale[i];
            allLanding += landing;
            allDirected += directed;
            origin.firstLateral.change += directed * toLateral;
            origin.firstAbove.change += directed * toAbove;
        }
        double byDirection = allDirected * preference[row + DOWN];
        double byFood = allLanding * perFoodG;
        for (int i = 0; i < all.length; i++) {
            Stop destination = stops[i];
            byDirection += destination.change;
            destination.change = 0;
            double present = spread[i] + byDirection * destination.room + byFood * destination.foodG;
            spread[i] = present;
            all[i].budworms += size * present;
        }
        stops[all.length].change = 0;
    }

    @Override
    public void countDead() {
        Cell[] all = cells.all;
        for (int i = 0; i < all.length; i++) {
            Stop origin = stops[i];
            all[i].die(Cause.DISPERSAL, origin.left * origin.fallShare);
            all[i].die(Cause.STARVATION, origin.left * origin.strandedShare);
            origin.left = 0;
        }
    }

    /**
     * Larvae that land on non-hosts start again from the same origin (equations 1 and 2, and step 5), so all passes add
     * up to three shares.
     */
    private void divide(Stop origin, double falls, double nonHostShare) {
        double again = (1 - falls) * nonHostShare;
        double starts = 1;
        double stranded = again;
        for (int pass = 1; stranded > 0 && pass < passes; pass++) {
            starts += stranded;
            stranded *= again;
        }
        origin.landShare = starts * (1 - falls - again);
        origin.fallShare = starts * falls;
        origin.strandedShare = stranded;
    }

    /** Where equation 3 or 5 has nothing to go by, its larvae find all cells equally likely. */
    private void shareOutEvenly(double allFoodG) {
        int count = cells.all.length;
        double undirected = weighted && cells.sky.lowerG == 0 ? directionWeight / count : 0;
        for (int i = 0; i < count; i++) {
            stops[i].foodG =
                    undirected + (1 - directionWeight) * (allFoodG > 0 ? stops[i].foodG / allFoodG : 1.0 / count);
        }
        perFoodG = 1;
    }

    private void measureRoom(boolean byFoliage) {
        for (Cell cell : cells.all) {
            Stop stop = stops[cell.index];
            stop.room = byFoliage ? Shares.of(cell.totalG(), cells.sky.lowerG) : 1;
            stops[cell.index + 1].roomBelow = stop.roomBelow + stop.room;
        }
        Arrays.fill(isNormalized, false);
    }

    /** Equation 3. */
    private void normalize(int instar) {
        int count = cells.all.length;
        for (int i = 0; i < count; i++) {
            double below = stops[i].firstLateral.roomBelow;
            double notAbove = stops[i].firstAbove.roomBelow;
            double sum = preference[instar * DIRECTIONS + DOWN] * below
                    + preference[instar * DIRECTIONS + LATERAL] * (notAbove - below)
                    + preference[instar * DIRECTIONS + UP] * (stops[count].roomBelow - notAbove);
            perPreference[instar][i] = Shares.of(directionWeight, sum);
        }
        isNormalized[instar] = true;
    }
}
