package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;

/**
 * The dry weight that a female reaches (equations 20-22). It belongs to the cell and cohort, whoever moves in or out,
 * and is kept as that of a well-fed female less what hunger has cost.
 */
final class FemaleWeight {
    /** By host, then instar: the gain in one step on new foliage. */
    private final double[] gainG = new double[Host.COUNT * Stage.INSTARS];

    private final double[] wellFedG = new double[Host.COUNT];
    /** A step's gain on old foliage over that on new. */
    private final double oldGain;
    /** By stage, then cell: what a female would have missed had she been in that stage since spring. */
    private final double[][] missedInStageG = new double[Axes.STAGE.size()][Crowns.MOST_CELLS];
    /** By cohort, then cell: the growth of those sums while she was in each stage. */
    private final double[][] missedG;

    private int cellCount;
    private boolean anyHunger;

    FemaleWeight(ParameterValues values, LifeCycle life) {
        oldGain = values.get(FeedingParameters.OLD_RATION) * values.get(FeedingParameters.OLD_EFFICIENCY);
        missedG = new double[life.cohorts()][Crowns.MOST_CELLS];
        double[] rationG = values.all(FeedingParameters.FEMALE_RATION);
        double[] efficiency = values.all(FeedingParameters.EFFICIENCY);
        for (int at = 0; at < gainG.length; at++) {
            gainG[at] = rationG[at] * efficiency[at] / life.steps(Axes.FEMALE, at % Stage.INSTARS);
            wellFedG[at / Stage.INSTARS] += rationG[at] * efficiency[at];
        }
    }

    void begin(Cell[] cells) {
        if (anyHunger) {
            clear(missedInStageG);
            clear(missedG);
        }
        cellCount = cells.length;
        anyHunger = false;
    }

    /** Notes the shares of an instar's larvae that eat new and old foliage in a cell that is short of food. */
    void diet(Cell cell, int instar, double onNew, double onOld) {
        // If none eat, no weight is gained.
        double gained = onOld > 0 ? (onNew + onOld * oldGain) / (onNew + onOld) : onNew > 0 ? 1 : 0;
        missedInStageG[instar][cell.index] += gainG[cell.host * Stage.INSTARS + instar] * (1 - gained);
        anyHunger = true;
    }

    /** Notes that a cohort's females begin an instar or pupate. */
    void enter(int cohort, int stage) {
        if (!anyHunger) {
            return;
        }
        double[] missed = missedG[cohort];
        for (int cell = 0; cell < cellCount; cell++) {
            missed[cell] += (stage > 0 ? missedInStageG[stage - 1][cell] : 0) - missedInStageG[stage][cell];
        }
    }

    private void clear(double[][] table) {
        for (double[] row : table) {
            Arrays.fill(row, 0, cellCount, 0);
        }
    }

    /** WEIGHT at pupation, before foliage quality. */
    double pupalG(int cohort, Cell cell) {
        return wellFedG[cell.host] - missedG[cohort][cell.index];
    }
}
