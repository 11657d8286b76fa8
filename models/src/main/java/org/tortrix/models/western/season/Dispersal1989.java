package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.Stage;

/** Larval dispersal in version 3.0 (equations 28-30). Larvae that land without food go on, while they have passes left. */
final class Dispersal1989 implements Dispersal {
    private final double[] preference;
    private final double[] passes;
    private final double directionWeight;
    private final Foliage foliage;
    private final Fall fall;
    private final Ledger ledger;

    private final boolean[] hasFood = new boolean[Crowns.MOST_CELLS];
    /** A cell's share of its crown level's host foliage. */
    private final double[] ofLevelHosts = Crowns.byCell();
    /** SPECPR: its share of all the level's foliage. */
    private final double[] ofLevel = Crowns.byCell();
    /** (1 − CRWNWT) × TCLPR × SPECPR. */
    private final double[] byFoliage = Crowns.byCell();
    /** By instar and origin, where larvae go; made when first needed after a survey. */
    private final Route[][] routes = new Route[Stage.INSTARS][Crowns.MOST_CELLS];

    private final double[] levels = new double[DIRECTIONS];
    private final double[] going = Crowns.byCell();
    private final double[] arriving = Crowns.byCell();
    private final double[] starts = Crowns.byCell();
    private final double[] stranded = Crowns.byCell();
    private long surveys;
    private int cells;

    Dispersal1989(ParameterValues values, Foliage foliage, Ledger ledger) {
        preference = values.all(DispersalParameters.PREFERENCE);
        passes = values.all(DispersalParameters.PASSES);
        directionWeight = values.get(DispersalParameters.DIRECTION_WEIGHT);
        this.foliage = foliage;
        this.ledger = ledger;
        fall = new Fall(values, foliage);
    }

    @Override
    public void begin(Crowns crowns) {
        cells = crowns.cells;
    }

    @Override
    public void survey(Crowns crowns, boolean[] food) {
        surveys++;
        fall.survey(crowns);
        double allG = fall.lowerG[cells];
        for (double nonHostG : crowns.nonHostG) {
            allG += nonHostG;
        }
        for (int cell = 0; cell < cells; cell++) {
            int level = crowns.level[cell];
            ofLevelHosts[cell] = Shares.of(foliage.totalG(cell), fall.levelG[level]);
            ofLevel[cell] = Shares.of(foliage.totalG(cell), fall.levelG[level] + crowns.nonHostG[level]);
            byFoliage[cell] = (1 - directionWeight) * Shares.of(foliage.totalG(cell), allG);
            hasFood[cell] = food[cell];
            starts[cell] = 0;
            stranded[cell] = 0;
        }
    }

    @Override
    public void move(Crowns crowns, Brood brood, double[] stayingShare) {
        for (int cell = 0; cell < cells; cell++) {
            going[cell] = brood.spread[cell] * (1 - stayingShare[cell]);
            brood.spread[cell] *= stayingShare[cell];
        }
        for (int pass = 0; pass < passes[brood.stage]; pass++) {
            for (int origin = 0; origin < cells; origin++) {
                if (going[origin] > 0) {
                    starts[origin] += brood.size() * going[origin];
                    going[origin] = route(crowns, brood.stage, origin)
                            .send(going[origin] * (1 - fall.share[origin]), arriving, cells);
                }
            }
            for (int cell = 0; cell < cells; cell++) {
                (hasFood[cell] ? brood.spread : going)[cell] += arriving[cell];
                arriving[cell] = 0;
            }
        }
        for (int cell = 0; cell < cells; cell++) {
            stranded[cell] += brood.size() * going[cell];
        }
    }

    @Override
    public void countDead() {
        ledger.add(Cause.DISPERSAL, starts, fall.share);
        for (int cell = 0; cell < cells; cell++) {
            ledger.add(Cause.STARVATION, cell, stranded[cell]);
        }
    }

    private Route route(Crowns crowns, int instar, int origin) {
        Route route = routes[instar][origin];
        if (route == null) {
            route = new Route();
            routes[instar][origin] = route;
        }
        if (route.survey != surveys) {
            route.survey = surveys;
            plan(route, instar, crowns.firstLateral[origin], crowns.firstAbove[origin]);
        }
        return route;
    }

    /** Equations 28 and 29. The preference for a direction without foliage goes to the others. */
    private void plan(Route route, int instar, int firstLateral, int firstAbove) {
        double open = 0;
        for (int direction = 0, cell = 0; direction < DIRECTIONS; direction++) {
            levels[direction] = 0;
            for (int end = end(direction, firstLateral, firstAbove); cell < end; cell++) {
                levels[direction] += ofLevelHosts[cell];
            }
            open += levels[direction] > 0 ? preference[instar * DIRECTIONS + direction] : 0;
        }
        double onHosts = 0;
        for (int direction = 0, cell = 0; direction < DIRECTIONS; direction++) {
            double perLevel =
                    directionWeight * Shares.of(preference[instar * DIRECTIONS + direction], open * levels[direction]);
            for (int end = end(direction, firstLateral, firstAbove); cell < end; cell++) {
                route.share[cell] = perLevel * ofLevel[cell] + byFoliage[cell];
                onHosts += route.share[cell];
            }
        }
        route.nonHostShare = onHosts < 1 ? 1 - onHosts : 0;
    }

    private int end(int direction, int firstLateral, int firstAbove) {
        return switch (direction) {
            case DOWN -> firstLateral;
            case LATERAL -> firstAbove;
            default -> cells;
        };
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
