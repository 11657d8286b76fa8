package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;

/** The foliage of one kind that the larvae of each cell would destroy in a step, eaten or wasted (equation 19). */
final class Appetite {
    /** By cell, after {@link #sum}. */
    final double[] demandG = Crowns.byCell();

    /** Of one larva, by host and then instar. */
    private final double[] femaleG;

    private final double[] maleG;
    /** The same for this stand, by instar and then cell. */
    private final double[][] femaleInCellG = new double[Stage.INSTARS][Crowns.MOST_CELLS];

    private final double[][] maleInCellG = new double[Stage.INSTARS][Crowns.MOST_CELLS];
    /** The host for which each cell's entries were made. */
    private final int[] hostOfCell = new int[Crowns.MOST_CELLS];

    private Appetite(double[] femaleG, double[] maleG) {
        this.femaleG = femaleG;
        this.maleG = maleG;
        Arrays.fill(hostOfCell, -1);
    }

    static Appetite forNewFoliage(ParameterValues values, LifeCycle life) {
        return new Appetite(
                destroyedG(values, FeedingParameters.FEMALE_RATION, FeedingParameters.FEMALE_WASTE, life, Axes.FEMALE),
                destroyedG(values, FeedingParameters.MALE_RATION, FeedingParameters.MALE_WASTE, life, Axes.MALE));
    }

    /** If no larva had new foliage, and the share BACKFD of them turned to old. */
    static Appetite forOldFoliage(ParameterValues values, LifeCycle life) {
        Appetite old = new Appetite(
                destroyedG(
                        values, FeedingParameters.FEMALE_RATION, FeedingParameters.FEMALE_OLD_WASTE, life, Axes.FEMALE),
                destroyedG(values, FeedingParameters.MALE_RATION, FeedingParameters.MALE_OLD_WASTE, life, Axes.MALE));
        double rations = values.get(FeedingParameters.OLD_RATION);
        double[] backfeeding = values.all(FeedingParameters.BACKFEEDING);
        for (int at = 0; at < backfeeding.length; at++) {
            old.femaleG[at] *= rations * backfeeding[at];
            old.maleG[at] *= rations * backfeeding[at];
        }
        return old;
    }

    void begin(Cell[] cells) {
        for (Cell cell : cells) {
            for (int instar = 0; hostOfCell[cell.index] != cell.host && instar < Stage.INSTARS; instar++) {
                femaleInCellG[instar][cell.index] = femaleG[cell.host * Stage.INSTARS + instar];
                maleInCellG[instar][cell.index] = maleG[cell.host * Stage.INSTARS + instar];
            }
            hostOfCell[cell.index] = cell.host;
        }
    }

    /** Adds all larvae to {@link #demandG}, which whoever reads it sets back to zero. */
    void sum(Population population, int cells) {
        for (int i = 0; i < population.larvalBroods; i++) {
            add(population.larvae[i], cells);
        }
    }

    /** That of one cell alone. It needs no {@link #begin}. */
    double of(Population population, Cell cell) {
        double grams = 0;
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            int at = cell.host * Stage.INSTARS + brood.stage;
            grams += brood.spread[cell.index] * (brood.females * femaleG[at] + brood.males * maleG[at]);
        }
        return grams;
    }

    private void add(Brood brood, int cells) {
        double[] female = femaleInCellG[brood.stage];
        double[] male = maleInCellG[brood.stage];
        for (int cell = 0; cell < cells; cell++) {
            demandG[cell] += brood.spread[cell] * (brood.females * female[cell] + brood.males * male[cell]);
        }
    }

    /** From table 17's totals, since its own columns per step have misprints. */
    private static double[] destroyedG(
            ParameterValues values, Parameter ration, Parameter waste, LifeCycle life, int sex) {
        double[] grams = values.all(ration);
        double[] wasted = values.all(waste);
        for (int at = 0; at < grams.length; at++) {
            grams[at] /= life.steps(sex, at % Stage.INSTARS) * (1 - wasted[at]);
        }
        return grams;
    }
}
