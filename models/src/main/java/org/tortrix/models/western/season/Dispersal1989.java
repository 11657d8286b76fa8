package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.DispersalParameters;

/**
 * Larval dispersal in version 3.0 (equations 28-30). Larvae that land without food go on, while they have passes left.
 * They leave only where food is short, so the lanes take turns.
 */
final class Dispersal1989 implements Dispersal {
    private final Cells cells;
    private final Lanes lanes;
    private final Fall fall;

    /** A cell's share of its crown level's host foliage. */
    private final double[] ofLevelHosts = new double[Crowns.MOST_CELLS];
    /** CRWNWT × SPECPR, its share of all the level's foliage. */
    private final double[] byDirection = new double[Crowns.MOST_CELLS];
    /** (1 − CRWNWT) × TCLPR × SPECPR. */
    private final double[] byFoliage = new double[Crowns.MOST_CELLS];
    /** By origin, then destination: where the larvae land that do not fall. */
    private final double[][] routes = new double[Crowns.MOST_CELLS][Crowns.MOST_CELLS];

    private final double[] nonHostShare = new double[Crowns.MOST_CELLS];
    private final double[] going = new double[Crowns.MOST_CELLS];
    private final double[] arriving = new double[Crowns.MOST_CELLS];

    Dispersal1989(Cells cells, Fall fall) {
        this.cells = cells;
        this.fall = fall;
        lanes = cells.lanes;
    }

    @Override
    public void begin() {
        fall.begin();
    }

    @Override
    public void survey() {
        fall.survey();
    }

    @Override
    public void move(StageGroup larvae) {
        for (Lane lane : lanes.all) {
            if (anyLeave(lane, larvae)) {
                plan(lane, larvae.stage);
                int passes = (int) lane.values.get(DispersalParameters.PASSES, larvae.stage);
                for (int i = 0; i < larvae.size; i++) {
                    move(lane, larvae.broods[i], larvae.stayingShare, passes);
                }
            }
        }
    }

    private boolean anyLeave(Lane lane, StageGroup larvae) {
        for (int cell = 0; cell < lanes.cells; cell++) {
            if (larvae.stayingShare[lane.at(cell)] < 1) {
                return true;
            }
        }
        return false;
    }

    private void move(Lane lane, Brood brood, double[] stayingShare, int passes) {
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            going[cell] = brood.budworms[at] * Shares.atLeastNone(1 - stayingShare[at]);
            brood.budworms[at] *= stayingShare[at];
        }
        for (int pass = 0; pass < passes; pass++) {
            start(lane);
            land(lane, brood.budworms);
        }
        double[] starved = cells.dead(Cause.STARVATION);
        for (int cell = 0; cell < lanes.cells; cell++) {
            starved[lane.at(cell)] += going[cell];
        }
    }

    /** Those that land on non-hosts go on from their origin (equation 30). */
    private void start(Lane lane) {
        double[] fallen = cells.dead(Cause.DISPERSAL);
        for (int origin = 0; origin < lanes.cells; origin++) {
            if (going[origin] > 0) {
                int at = lane.at(origin);
                fallen[at] += going[origin] * fall.share[at];
                double caught = going[origin] * (1 - fall.share[at]);
                double[] route = routes[origin];
                for (int cell = 0; cell < lanes.cells; cell++) {
                    arriving[cell] += caught * route[cell];
                }
                going[origin] = caught * nonHostShare[origin];
            }
        }
    }

    /** Those in a cell without food go on from there. */
    private void land(Lane lane, double[] larvae) {
        for (int cell = 0; cell < lanes.cells; cell++) {
            if (cells.spareFood[lane.at(cell)] > 0) {
                larvae[lane.at(cell)] += arriving[cell];
            } else {
                going[cell] += arriving[cell];
            }
            arriving[cell] = 0;
        }
    }

    private void plan(Lane lane, int instar) {
        double directionWeight = lane.values.get(DispersalParameters.DIRECTION_WEIGHT);
        for (int cell = 0; cell < lanes.cells; cell++) {
            double grams = fall.cellG[lane.at(cell)];
            double levelG = fall.levelG[lane.at(cell)];
            ofLevelHosts[cell] = Shares.of(grams, levelG);
            byDirection[cell] = directionWeight * Shares.of(grams, levelG + lane.crowns.nonHostG[cell]);
            byFoliage[cell] = (1 - directionWeight) * Shares.of(grams, fall.allG(lane) + lane.crowns.allNonHostG);
        }
        double down = lane.values.get(DispersalParameters.PREFERENCE, instar, DOWN);
        double lateral = lane.values.get(DispersalParameters.PREFERENCE, instar, LATERAL);
        double up = lane.values.get(DispersalParameters.PREFERENCE, instar, UP);
        for (int origin = 0; origin < lanes.cells; origin++) {
            plan(lane.crowns, origin, down, lateral, up);
        }
    }

    /** Equations 28 and 29. The preference for a direction without foliage goes to the others. */
    private void plan(Crowns crowns, int origin, double down, double lateral, double up) {
        int firstLateral = crowns.firstLateral[origin];
        int firstAbove = crowns.firstAbove[origin];
        double below = levels(0, firstLateral);
        double beside = levels(firstLateral, firstAbove);
        double above = levels(firstAbove, crowns.cells);
        double open = (below > 0 ? down : 0) + (beside > 0 ? lateral : 0) + (above > 0 ? up : 0);
        double toBelow = Shares.of(down, open * below);
        double toBeside = Shares.of(lateral, open * beside);
        double toAbove = Shares.of(up, open * above);
        double onHosts = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            double toLevel = cell < firstLateral ? toBelow : cell < firstAbove ? toBeside : toAbove;
            routes[origin][cell] = toLevel * byDirection[cell] + byFoliage[cell];
            onHosts += routes[origin][cell];
        }
        nonHostShare[origin] = Shares.atLeastNone(1 - onHosts);
    }

    /** LEVELS of a run of cells. */
    private double levels(int from, int to) {
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            sum += ofLevelHosts[cell];
        }
        return sum;
    }
}
