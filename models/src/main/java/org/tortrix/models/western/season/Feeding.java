package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;

/** Larvae eat new foliage; where it runs short some eat old foliage and the rest must leave. */
final class Feeding {
    /** By instar, then cell: the share of the larvae that will not disperse. */
    final double[][] stayingShare = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    private final Appetite forNew;
    private final Appetite forOld;
    private final double[] backfeeding;
    private final double reachable;
    private final double routine;
    private final Population population;
    private final FemaleWeight weight;
    /** The share of each cell's larvae that get new foliage, the same in every cohort and sex. */
    private final double[] fedShare = Crowns.byCell();

    Feeding(ParameterValues values, LifeCycle life, Population population, FemaleWeight weight) {
        forNew = Appetite.forNewFoliage(values, life);
        forOld = Appetite.forOldFoliage(values, life);
        backfeeding = values.all(FeedingParameters.BACKFEEDING);
        reachable = 1 - values.get(FeedingParameters.HIDDEN_FOLIAGE);
        routine = values.get(DispersalParameters.ROUTINE);
        this.population = population;
        this.weight = weight;
    }

    void begin(Cell[] cells) {
        forNew.begin(cells);
    }

    /** Returns whether any larvae will disperse. */
    boolean feed(Cell[] cells) {
        forNew.sum(population, cells.length);
        boolean anyShort = false;
        for (int i = 0; i < cells.length; i++) {
            Cell cell = cells[i];
            double supplyG = reachable * cell.newG;
            cell.demandG = forNew.demandG[i];
            forNew.demandG[i] = 0;
            cell.hasFood = supplyG > cell.demandG;
            if (cell.demandG > supplyG) {
                cell.newG -= supplyG;
                fedShare[i] = supplyG / cell.demandG;
                anyShort = true;
            } else {
                cell.newG -= cell.demandG;
                if (fedShare[i] < 1) {
                    provide(cell);
                }
            }
        }
        if (anyShort) {
            turnToOldFoliage(cells);
        }
        return population.larvalBroods > 0 && (anyShort || routine > 0);
    }

    /** All larvae of the cell are fed, from now until it next runs short. */
    private void provide(Cell cell) {
        fedShare[cell.index] = 1;
        for (int instar = 0; instar < Stage.INSTARS; instar++) {
            stayingShare[instar][cell.index] = 1 - routine;
        }
    }

    private void turnToOldFoliage(Cell[] cells) {

        int youngest = Stage.INSTARS;
        int oldest = 0;
        for (int i = 0; i < population.larvalBroods; i++) {
            youngest = Math.min(youngest, population.larvae[i].stage);
            oldest = Math.max(oldest, population.larvae[i].stage);
        }
        for (int i = 0; i < cells.length; i++) {
            if (fedShare[i] < 1) {
                backfeed(cells[i], fedShare[i], youngest, oldest);
            }
        }
    }

    private void backfeed(Cell cell, double fed, int youngest, int oldest) {
        double findOld = 0;
        if (cell.oldG() > 0) {
            double oldDemandG = (1 - fed) * forOld.of(population, cell);
            findOld = (1 - fed) * Shares.met(cell.oldG(), oldDemandG);
            cell.destroyOld(oldDemandG);
        }
        for (int instar = youngest; instar <= oldest; instar++) {
            double onOld = backfeeding[cell.host * Stage.INSTARS + instar] * findOld;
            stayingShare[instar][cell.index] = Shares.atMostAll(fed + onOld) * (1 - routine);
            weight.diet(cell, instar, fed, onOld);
        }
    }
}
