package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.EnemyParameters;

/** Birds and ants take larvae and pupae at the same time, each by its layers of the canopy (equation 34). */
final class Predators {
    /** A layer with fewer budworms has none to lose. It keeps the birds' share of them finite. */
    private static final double FEWEST = 1e-200;

    private final Birds birds;
    private final double birdHeightM;
    private final double upperBirdShare;
    private final double[] antSurvival;
    private final double upperAntHeightM;
    private final double lowerAntHeightM;
    private final double mostTaken;
    private final Population population;

    private final double[] antShare = Crowns.byCell();
    private final double[] survival = Crowns.byCell();
    private double branchAreaM2;

    Predators(ParameterValues values, Population population) {
        birds = new Birds(values);
        birdHeightM = values.get(EnemyParameters.BIRD_HEIGHT);
        upperBirdShare = values.get(EnemyParameters.UPPER_BIRD_SHARE);
        antSurvival = values.all(EnemyParameters.ANT_SURVIVAL);
        upperAntHeightM = values.get(EnemyParameters.UPPER_ANT_HEIGHT);
        lowerAntHeightM = values.get(EnemyParameters.LOWER_ANT_HEIGHT);
        mostTaken = 1 - values.get(EnemyParameters.HIDDEN_BUDWORMS);
        this.population = population;
    }

    void begin(Cell[] cells, Conditions conditions, double springBranchAreaM2) {
        birds.begin(conditions.successionalStage(), conditions.enemies().birds());
        branchAreaM2 = springBranchAreaM2;
        for (Cell cell : cells) {
            int layer = cell.midpointM < lowerAntHeightM ? 2 : cell.midpointM < upperAntHeightM ? 1 : 0;
            antShare[cell.index] =
                    (1 - antSurvival[layer]) * conditions.enemies().ants();
        }
    }

    /** Takes cells whose {@link Cell#budworms} have been counted. */
    void attack(Cell[] cells, int days) {
        double lower = 0;
        double upper = 0;
        for (Cell cell : cells) {
            if (cell.midpointM < birdHeightM) {
                lower += cell.budworms;
            } else {
                upper += cell.budworms;
            }
        }
        double eaten = birds.eaten((lower + upper) / branchAreaM2, days);
        take(
                cells,
                lower > FEWEST ? eaten * (1 - upperBirdShare) / lower : 0,
                upper > FEWEST ? eaten * upperBirdShare / upper : 0);
        for (int i = 0; i < population.broods(); i++) {
            population.brood(i).survive(survival, cells.length);
        }
    }

    /** Both are scaled down where together they would take hidden budworms too. */
    private void take(Cell[] cells, double lowerBirdShare, double upperBirdShare) {
        for (int i = 0; i < cells.length; i++) {
            Cell cell = cells[i];
            double birdShare = cell.midpointM < birdHeightM ? lowerBirdShare : upperBirdShare;
            double share = birdShare + antShare[i];
            double exposed = cell.budworms;
            if (share > mostTaken) {
                exposed *= mostTaken / share;
                share = mostTaken;
            }
            cell.die(Cause.BIRDS, exposed * birdShare);
            cell.die(Cause.ANTS, exposed * antShare[i]);
            survival[i] = 1 - share;
        }
    }
}
