package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/** Larval dispersal in version 3.0 (equations 28-30). Larvae that land without food go on, while they have passes left. */
final class Dispersal1989 implements Dispersal {
    private final double[] preference;
    private final double[] passes;
    private final double directionWeight;
    private final Cells stand;
    private final Fall fall;

    /** A cell's share of its crown level's host foliage. */
    private final double[] ofLevelHosts = Crowns.byCell();
    /** SPECPR: its share of all the level's foliage. */
    private final double[] ofLevel = Crowns.byCell();
    /** (1 − CRWNWT) × TCLPR × SPECPR. */
    private final double[] byFoliage = Crowns.byCell();
    /** By instar and origin, where larvae go; made when first needed after a survey. */
    private final Route[][] routes = new Route[Stage.INSTARS][Crowns.MOST_CELLS];

    private final double[] going = Crowns.byCell();
    private final double[] arriving = Crowns.byCell();
    private final double[] starts = Crowns.byCell();
    private final double[] stranded = Crowns.byCell();
    private long surveys;
    private int cells;
    private double nonHostG;

    Dispersal1989(ParameterValues values, Cells stand) {
        preference = values.all(DispersalParameters.PREFERENCE);
        passes = values.all(DispersalParameters.PASSES);
        directionWeight = values.get(DispersalParameters.DIRECTION_WEIGHT);
        this.stand = stand;
        fall = new Fall(values);
    }

    @Override
    public void begin(Crowns crowns) {
        cells = crowns.cells;
        nonHostG = crowns.allNonHostG;
    }

    @Override
    public void survey() {
        surveys++;
        fall.survey(stand);
        for (Cell cell : stand.all) {
            double grams = cell.totalG();
            ofLevelHosts[cell.index] = Shares.of(grams, fall.levelG[cell.level]);
            ofLevel[cell.index] = Shares.of(grams, fall.levelG[cell.level] + cell.nonHostG);
            byFoliage[cell.index] = (1 - directionWeight) * Shares.of(grams, stand.sky.lowerG + nonHostG);
            cell.budworms = 0;
        }
    }

    @Override
    public void move(Brood brood, double[] stayingShare) {
        for (int cell = 0; cell < cells; cell++) {
            going[cell] = brood.spread[cell] * (1 - stayingShare[cell]);
            brood.spread[cell] *= stayingShare[cell];
        }
        for (int pass = 0; pass < passes[brood.stage]; pass++) {
            pass(brood);
        }
        for (int cell = 0; cell < cells; cell++) {
            stranded[cell] += brood.size() * going[cell];
        }
        brood.countInto(stand.all);
    }

    @Override
    public void countDead() {
        for (Cell cell : stand.all) {
            cell.die(Cause.DISPERSAL, starts[cell.index] * cell.fallShare);
            cell.die(Cause.STARVATION, stranded[cell.index]);
            starts[cell.index] = 0;
            stranded[cell.index] = 0;
        }
    }

    /** Those on non-hosts go on from their origin, and those in a cell without food from there. */
    private void pass(Brood brood) {
        Cell[] all = stand.all;
        for (int i = 0; i < all.length; i++) {
            if (going[i] > 0) {
                starts[i] += brood.size() * going[i];
                going[i] = route(brood.stage, all[i]).send(going[i] * (1 - all[i].fallShare), arriving, cells);
            }
        }
        for (int i = 0; i < all.length; i++) {
            if (all[i].hasFood) {
                brood.spread[i] += arriving[i];
            } else {
                going[i] += arriving[i];
            }
            arriving[i] = 0;
        }
    }

    private Route route(int instar, Cell origin) {
        Route route = routes[instar][origin.index];
        if (route == null) {
            route = new Route();
            routes[instar][origin.index] = route;
        }
        if (route.survey != surveys) {
            route.survey = surveys;
            plan(route, instar * DIRECTIONS, origin.firstLateral.index, origin.firstAbove.index);
        }
        return route;
    }

    /** Equations 28 and 29. The preference for a direction without foliage goes to the others. */
    private void plan(Route route, int row, int firstLateral, int firstAbove) {
        double below = levels(0, firstLateral);
        double lateral = levels(firstLateral, firstAbove);
        double above = levels(firstAbove, cells);
        double open = (below > 0 ? preference[row + DOWN] : 0)
                + (lateral > 0 ? preference[row + LATERAL] : 0)
                + (above > 0 ? preference[row + UP] : 0);
        double toBelow = Shares.of(preference[row + DOWN], open * below);
        double toLateral = Shares.of(preference[row + LATERAL], open * lateral);
        double toAbove = Shares.of(preference[row + UP], open * above);
        double onHosts = 0;
        for (int cell = 0; cell < cells; cell++) {
            double toLevel = cell < firstLateral ? toBelow : cell < firstAbove ? toLateral : toAbove;
            route.share[cell] = directionWeight * toLevel * ofLevel[cell] + byFoliage[cell];
            onHosts += route.share[cell];
        }
        route.nonHostShare = onHosts < 1 ? 1 - onHosts : 0;
    }

    /** LEVELS of a run of cells. */
    private double levels(int from, int to) {
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            sum += ofLevelHosts[cell];
        }
        return sum;
    }

    /** Where the larvae of one instar and origin land, of those that do not fall. */
    private static final class Route {
        final double[] share = Crowns.byCell();
        double nonHostShare;
        long survey;

        /** Returns those that land on non-hosts (equation 30). */
        double send(double larvae, double[] arriving, int cells) {
            for (int cell = 0; cell < cells; cell++) {
                arriving[cell] += larvae * share[cell];
            }
            return larvae * nonHostShare;
        }
    }
}
