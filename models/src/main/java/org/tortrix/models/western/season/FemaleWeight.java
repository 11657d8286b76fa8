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
    private final double[][] gainG = new double[Host.COUNT][Stage.INSTARS];

    private final double[] wellFedG = new double[Host.COUNT];
    /** A step's gain on old foliage over that on new. */
    private final double oldGain;
    /** By cohort, then cell. */
    private final double[][] missedG;

    FemaleWeight(ParameterValues values, LifeCycle life) {
        oldGain = values.get(FeedingParameters.OLD_RATION) * values.get(FeedingParameters.OLD_EFFICIENCY);
        missedG = new double[life.cohorts()][Crowns.MOST_CELLS];
        double[] rationG = values.all(FeedingParameters.FEMALE_RATION);
        double[] efficiency = values.all(FeedingParameters.EFFICIENCY);
        for (int host = 0; host < Host.COUNT; host++) {
            for (int instar = 0; instar < Stage.INSTARS; instar++) {
                double instarG = rationG[host * Stage.INSTARS + instar] * efficiency[host * Stage.INSTARS + instar];
                gainG[host][instar] = instarG / life.steps(Axes.FEMALE, instar);
                wellFedG[host] += instarG;
            }
        }
    }

    void begin(Crowns crowns) {
        for (double[] cohort : missedG) {
            Arrays.fill(cohort, 0, crowns.cells, 0);
        }
    }

    /** The share of a step's gain that is missed where these shares of the larvae eat new and old foliage. */
    double missedShare(double onNew, double onOld) {
        return 1 - Shares.of(onNew + onOld * oldGain, onNew + onOld);
    }

    void miss(Brood females, int cell, int host, double share) {
        missedG[females.cohort][cell] += gainG[host][females.stage] * share;
    }

    /** WEIGHT at pupation, before foliage quality. */
    double pupalG(int cohort, int cell, int host) {
        return wellFedG[host] - missedG[cohort][cell];
    }
}
