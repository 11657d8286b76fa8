package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.LifeCycle;

/** One guild of parasites (table 26). Its rates are the observed overall ones, so no budworm hides from it. */
final class Parasites {
    private static final int STAGES = Axes.STAGE.size();

    private final Guild guild;
    private final Lanes lanes;
    private final Population population;
    /** The shares lost in a step, by stage. */
    private final double[][] femaleShare = Lanes.arrays(STAGES);

    private final double[][] maleShare = Lanes.arrays(STAGES);
    private final boolean[] kills = new boolean[STAGES];

    /** Those that attack in autumn, and in spring. */
    enum Guild {
        FALL,
        SPRING;

        Cause cause() {
            return this == FALL ? Cause.FALL_PARASITES : Cause.SPRING_PARASITES;
        }

        double[] femaleShares(ParameterValues values) {
            return values.all(
                    this == FALL ? EnemyParameters.FALL_PARASITES_FEMALE : EnemyParameters.SPRING_PARASITES_FEMALE);
        }

        double[] maleShares(ParameterValues values) {
            return values.all(
                    this == FALL ? EnemyParameters.FALL_PARASITES_MALE : EnemyParameters.SPRING_PARASITES_MALE);
        }

        double factor(Conditions.Enemies enemies) {
            return this == FALL ? enemies.fallParasites() : enemies.springParasites();
        }
    }

    Parasites(Guild guild, Lanes lanes, Population population) {
        this.guild = guild;
        this.lanes = lanes;
        this.population = population;
    }

    /** Whether the sexes have different rates in their first so many steps. */
    static boolean favourASex(ParameterValues values, LifeCycle life, int steps) {
        int oldest = life.stage(Axes.FEMALE, steps - 1).index();
        for (Guild guild : Guild.values()) {
            if (!Arrays.equals(guild.femaleShares(values), 0, oldest + 1, guild.maleShares(values), 0, oldest + 1)) {
                return true;
            }
        }
        return false;
    }

    void begin() {
        Arrays.fill(kills, false);
        for (Lane lane : lanes.all) {
            double factor = guild.factor(lane.year.conditions().enemies());
            double[] females = guild.femaleShares(lane.values);
            double[] males = guild.maleShares(lane.values);
            for (int stage = 0; stage < STAGES; stage++) {
                femaleShare[stage][lane.index] = Shares.atMostAll(factor * females[stage]);
                maleShare[stage][lane.index] = Shares.atMostAll(factor * males[stage]);
                kills[stage] |= females[stage] + males[stage] > 0;
            }
        }
        for (int stage = 0; stage < STAGES; stage++) {
            if (kills[stage]) {
                lanes.spread(femaleShare[stage]);
                lanes.spread(maleShare[stage]);
            }
        }
    }

    void attack() {
        for (int stage = population.youngest; stage <= population.oldest; stage++) {
            if (kills[stage]) {
                population.stages[stage].kill(guild.cause(), femaleShare[stage], maleShare[stage]);
            }
        }
    }
}
