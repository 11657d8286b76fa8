package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;

/** Larvae eat new foliage; where it runs short some eat old foliage and the rest must leave (equation 19). */
final class Feeding {
    /** DESTROY: the new foliage that the larvae of each cell would destroy. */
    final double[] demandG = Crowns.byCell();
    /** By instar, then cell: the share of the larvae that will not disperse. */
    final double[][] stayingShare = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    final boolean[] hasFood = new boolean[Crowns.MOST_CELLS];

    /** What one larva destroys in a step, by host and then instar. */
    private final double[] femaleNewG;

    private final double[] maleNewG;
    private final double[] femaleOldG;
    private final double[] maleOldG;
    private final double[] backfeeding;
    private final double reachable;
    private final double routine;
    private final Foliage foliage;
    private final Population population;
    private final FemaleWeight weight;

    /** The first two for this stand, by instar and then cell. */
    private final double[][] femaleNeedG = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    private final double[][] maleNeedG = new double[Stage.INSTARS][Crowns.MOST_CELLS];
    private final boolean[] wasShort = new boolean[Crowns.MOST_CELLS];
    private final double[] missedGain = new double[Stage.INSTARS];

    Feeding(ParameterValues values, LifeCycle life, Foliage foliage, Population population, FemaleWeight weight) {
        double[] femaleG = perStep(values.all(FeedingParameters.FEMALE_RATION), life, Axes.FEMALE);
        double[] maleG = perStep(values.all(FeedingParameters.MALE_RATION), life, Axes.MALE);
        double oldRation = values.get(FeedingParameters.OLD_RATION);
        femaleNewG = withWaste(femaleG, 1, values.all(FeedingParameters.FEMALE_WASTE));
        maleNewG = withWaste(maleG, 1, values.all(FeedingParameters.MALE_WASTE));
        femaleOldG = withWaste(femaleG, oldRation, values.all(FeedingParameters.FEMALE_OLD_WASTE));
        maleOldG = withWaste(maleG, oldRation, values.all(FeedingParameters.MALE_OLD_WASTE));
        backfeeding = values.all(FeedingParameters.BACKFEEDING);
        reachable = 1 - values.get(FeedingParameters.HIDDEN_FOLIAGE);
        routine = values.get(DispersalParameters.ROUTINE);
        this.foliage = foliage;
        this.population = population;
        this.weight = weight;
    }

    void begin(Crowns crowns) {
        for (int cell = 0; cell < crowns.cells; cell++) {
            for (int instar = 0; instar < Stage.INSTARS; instar++) {
                femaleNeedG[instar][cell] = femaleNewG[crowns.host[cell] * Stage.INSTARS + instar];
                maleNeedG[instar][cell] = maleNewG[crowns.host[cell] * Stage.INSTARS + instar];
            }
            provide(cell);
        }
    }

    /** Returns whether any larvae will disperse. */
    boolean feed(Crowns crowns) {
        Arrays.fill(demandG, 0, crowns.cells, 0);
        for (int i = 0; i < population.larvalBroods; i++) {
            addDemand(population.larvae[i], crowns.cells);
        }
        boolean anyShort = false;
        for (int cell = 0; cell < crowns.cells; cell++) {
            double supplyG = reachable * foliage.newG[cell];
            hasFood[cell] = supplyG > demandG[cell];
            if (demandG[cell] > supplyG) {
                foliage.newG[cell] -= supplyG;
                ration(cell, crowns.host[cell], supplyG / demandG[cell]);
                anyShort = true;
            } else {
                foliage.newG[cell] -= demandG[cell];
                if (wasShort[cell]) {
                    provide(cell);
                }
            }
        }
        return population.larvalBroods > 0 && (anyShort || routine > 0);
    }

    /** Equation 19. */
    private void addDemand(Brood brood, int cells) {
        double[] femaleG = femaleNeedG[brood.stage];
        double[] maleG = maleNeedG[brood.stage];
        for (int cell = 0; cell < cells; cell++) {
            demandG[cell] += brood.spread[cell] * (brood.females * femaleG[cell] + brood.males * maleG[cell]);
        }
    }

    private void provide(int cell) {
        wasShort[cell] = false;
        for (double[] instar : stayingShare) {
            instar[cell] = 1 - routine;
        }
    }

    /** Only the share {@code fed} gets new foliage, the same in every cohort and sex. */
    private void ration(int cell, int host, double fed) {
        wasShort[cell] = true;
        int row = host * Stage.INSTARS;
        double oldDemandG = 0;
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            int at = row + brood.stage;
            oldDemandG += brood.spread[cell]
                    * backfeeding[at]
                    * (brood.females * femaleOldG[at] + brood.males * maleOldG[at]);
        }
        oldDemandG *= 1 - fed;
        double findOld = Shares.met(foliage.oldG[cell], oldDemandG);
        foliage.destroyOld(cell, oldDemandG);
        for (int instar = 0; instar < Stage.INSTARS; instar++) {
            double onOld = (1 - fed) * backfeeding[row + instar] * findOld;
            stayingShare[instar][cell] = Shares.atMostAll(fed + onOld) * (1 - routine);
            missedGain[instar] = weight.missedShare(fed, onOld);
        }
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            if (brood.sex == Axes.FEMALE) {
                weight.miss(brood, cell, host, missedGain[brood.stage]);
            }
        }
    }

    /** Table 17's totals over their steps; its own columns per step have misprints. */
    private static double[] perStep(double[] totalG, LifeCycle life, int sex) {
        Arrays.setAll(totalG, at -> totalG[at] / life.steps(sex, at % Stage.INSTARS));
        return totalG;
    }

    private static double[] withWaste(double[] rationG, double rations, double[] waste) {
        double[] destroyedG = new double[rationG.length];
        Arrays.setAll(destroyedG, at -> rations * rationG[at] / (1 - waste[at]));
        return destroyedG;
    }
}
