package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.LifeCycle;

/** One guild of parasites (table 26). */
final class ParasiteGuild extends InLanes {
    private static final int STAGES = Axes.STAGE.size();

    private final Cause cause;
    private final ToDoubleFunction<Conditions.Enemies> abundance;
    private final Budworms population;
    /** The shares lost in a step, by stage: as usual, and in this season. */
    private final double[][] usualOfFemales = new double[STAGES][];

    private final double[][] usualOfMales = new double[STAGES][];
    private final double[][] ofFemales = arrays(STAGES);
    private final double[][] ofMales = arrays(STAGES);
    private final double[] exposed;
    private final double[] factor = array();
    private final boolean[] kills = new boolean[STAGES];

    private final boolean[] favoursASex = new boolean[STAGES];

    private ParasiteGuild(
            Cause cause,
            Parameter females,
            Parameter males,
            ToDoubleFunction<Conditions.Enemies> abundance,
            CrownCells cells,
            Budworms population) {
        super(cells.lanes);
        this.cause = cause;
        this.abundance = abundance;
        this.population = population;
        exposed = cells.byHost.restOf(EnemyParameters.HIDDEN_FROM_PARASITES);
        Arrays.setAll(usualOfFemales, stage -> cells.byHost.of((rules, host) -> rules.values.get(females, stage)));
        Arrays.setAll(usualOfMales, stage -> cells.byHost.of((rules, host) -> rules.values.get(males, stage)));
    }

    static ParasiteGuild ofFall(CrownCells cells, Budworms population) {
        return new ParasiteGuild(
                Cause.FALL_PARASITES,
                EnemyParameters.FALL_PARASITES_FEMALE,
                EnemyParameters.FALL_PARASITES_MALE,
                Conditions.Enemies::fallParasites,
                cells,
                population);
    }

    static ParasiteGuild ofSpring(CrownCells cells, Budworms population) {
        return new ParasiteGuild(
                Cause.SPRING_PARASITES,
                EnemyParameters.SPRING_PARASITES_FEMALE,
                EnemyParameters.SPRING_PARASITES_MALE,
                Conditions.Enemies::springParasites,
                cells,
                population);
    }

    /** Whether the sexes have different rates in their first so many steps. */
    static boolean favourASex(ParameterValues values, LifeCycle life, int steps) {
        for (int stage = 0; stage <= life.stage(Axes.FEMALE, steps - 1).index(); stage++) {
            if (values.get(EnemyParameters.FALL_PARASITES_FEMALE, stage)
                            != values.get(EnemyParameters.FALL_PARASITES_MALE, stage)
                    || values.get(EnemyParameters.SPRING_PARASITES_FEMALE, stage)
                            != values.get(EnemyParameters.SPRING_PARASITES_MALE, stage)) {
                return true;
            }
        }
        return false;
    }

    void begin() {
        for (Lane lane : lanes.all) {
            factor[lane.index] = abundance.applyAsDouble(lane.year.conditions().enemies());
        }
        lanes.spread(factor);
        for (int stage = 0; stage < STAGES; stage++) {
            kills[stage] = !lanes.areZero(usualOfFemales[stage]) || !lanes.areZero(usualOfMales[stage]);
            if (kills[stage]) {
                scale(ofFemales[stage], usualOfFemales[stage]);
                scale(ofMales[stage], usualOfMales[stage]);
                favoursASex[stage] = !lanes.areEqual(ofFemales[stage], ofMales[stage]);
            }
        }
    }

    void attack() {
        for (int stage = population.youngest; stage <= population.oldest; stage++) {
            if (kills[stage]) {
                population.stages[stage].kill(
                        cause, ofFemales[stage], (favoursASex[stage] ? ofMales : ofFemales)[stage]);
            }
        }
    }

    private void scale(double[] share, double[] usual) {
        for (int at = 0; at < lanes.size; at++) {
            share[at] = Shares.atMostAll(factor[at] * usual[at]) * exposed[at];
        }
    }
}
