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
    private final Ledger ledger;

    private final double[] present = Crowns.byCell();
    private final double[] antAppetite = Crowns.byCell();
    private final double[] birdShare = Crowns.byCell();
    private final double[] antShare = Crowns.byCell();
    private final double[] survival = Crowns.byCell();
    private int firstUpperCell;
    private double branchAreaM2;

    Predators(ParameterValues values, Population population, Ledger ledger) {
        birds = new Birds(values);
        birdHeightM = values.get(EnemyParameters.BIRD_HEIGHT);
        upperBirdShare = values.get(EnemyParameters.UPPER_BIRD_SHARE);
        antSurvival = values.all(EnemyParameters.ANT_SURVIVAL);
        upperAntHeightM = values.get(EnemyParameters.UPPER_ANT_HEIGHT);
        lowerAntHeightM = values.get(EnemyParameters.LOWER_ANT_HEIGHT);
        mostTaken = 1 - values.get(EnemyParameters.HIDDEN_BUDWORMS);
        this.population = population;
        this.ledger = ledger;
    }

    void begin(Crowns crowns, Conditions conditions, double springBranchAreaM2) {
        birds.begin(conditions.successionalStage(), conditions.enemies().birds());
        branchAreaM2 = springBranchAreaM2;
        firstUpperCell = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            double heightM = crowns.midpointM(cell);
            firstUpperCell += heightM < birdHeightM ? 1 : 0;
            int layer = heightM < lowerAntHeightM ? 2 : heightM < upperAntHeightM ? 1 : 0;
            antAppetite[cell] = (1 - antSurvival[layer]) * conditions.enemies().ants();
        }
    }

    void attack(int days) {
        int cells = population.cells;
        population.count(present);
        double lower = 0;
        double upper = 0;
        for (int cell = 0; cell < cells; cell++) {
            if (cell < firstUpperCell) {
                lower += present[cell];
            } else {
                upper += present[cell];
            }
        }
        double eaten = birds.eaten((lower + upper) / branchAreaM2, days);
        double lowerAppetite = lower > FEWEST ? eaten * (1 - upperBirdShare) / lower : 0;
        double upperAppetite = upper > FEWEST ? eaten * upperBirdShare / upper : 0;
        for (int cell = 0; cell < cells; cell++) {
            double birdAppetite = cell < firstUpperCell ? lowerAppetite : upperAppetite;
            double appetite = birdAppetite + antAppetite[cell];
            double sated = Shares.met(mostTaken, appetite);
            birdShare[cell] = birdAppetite * sated;
            antShare[cell] = antAppetite[cell] * sated;
            survival[cell] = 1 - (appetite < mostTaken ? appetite : mostTaken);
        }
        ledger.add(Cause.BIRDS, present, birdShare);
        ledger.add(Cause.ANTS, present, antShare);
        for (int i = 0; i < population.broods(); i++) {
            population.brood(i).survive(survival, cells);
        }
    }
}
