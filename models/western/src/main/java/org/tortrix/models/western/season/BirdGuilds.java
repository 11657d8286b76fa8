package org.tortrix.models.western.season;

import java.util.stream.IntStream;
import org.tortrix.models.western.equations.BirdEquations;
import org.tortrix.models.western.parameters.EnemyParameters;

/** What the birds of a stand eat (equations 31-33). Its arrays have the guilds where the others have cells. */
final class BirdGuilds extends InLanes {
    private static final int GUILDS = EnemyParameters.GUILD.size();

    /** By successional stage, a kind of its own for each guild. */
    private static final int[][] KINDS = IntStream.range(0, EnemyParameters.SUCCESSION.size())
            .mapToObj(stage ->
                    IntStream.range(stage * GUILDS, (stage + 1) * GUILDS).toArray())
            .toArray(int[][]::new);

    /** By lane; to be set before each hunt. */
    final double[] budwormsPerM2 = array();

    private final CellConstants constants = new CellConstants(lanes, KINDS.length * GUILDS);
    private final double[] searchM2PerHour =
            constants.of((rules, kind) -> rules.values.get(EnemyParameters.SEARCH_RATE, kind % GUILDS));
    private final double[] handlingHours =
            constants.of((rules, kind) -> rules.values.get(EnemyParameters.HANDLING_TIME, kind % GUILDS));
    private final double[] birdsPerHa = constants.of((rules, kind) -> BirdEquations.birdsPerHa(
            rules.values.get(EnemyParameters.BIRD_BIOMASS, kind / GUILDS, kind % GUILDS),
            rules.values.get(EnemyParameters.BIRD_MASS, kind % GUILDS),
            rules.values.get(EnemyParameters.OFFSPRING)));
    private final double[] usualHoursPerDay = constants.of(EnemyParameters.FORAGING_HOURS);
    private final double[] hoursPerDay = array();

    private final double[] eatenByGuild = array();
    private final double[] eatenPerDay = array();

    BirdGuilds() {
        super(new Lanes(GUILDS));
    }

    void begin(Lane[] seasons) {
        lanes.begin(seasons, GUILDS);
        constants.load(lane -> KINDS[lane.year.conditions().successionalStage() - 1]);
        for (Lane lane : seasons) {
            hoursPerDay[lane.index] = lane.year.conditions().enemies().birds() * usualHoursPerDay[lane.index];
        }
        lanes.spread(hoursPerDay);
    }

    void hunt() {
        lanes.spread(budwormsPerM2);
        eat();
        lanes.sumEarlier(eatenPerDay, eatenByGuild, Lanes.ONES);
    }

    /** BKILL: equation 33, summed over the guilds. */
    double eaten(int lane, int days) {
        return eatenPerDay[lanes.size + lane] * days;
    }

    private void eat() {
        for (int at = 0; at < lanes.size; at++) {
            double perHour = BirdEquations.eatenPerHour(searchM2PerHour[at], handlingHours[at], budwormsPerM2[at]);
            eatenByGuild[at] = BirdEquations.eatenPerDay(birdsPerHa[at], perHour, hoursPerDay[at]);
        }
    }
}
