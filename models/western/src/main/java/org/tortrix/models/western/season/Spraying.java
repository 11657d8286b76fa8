package org.tortrix.models.western.season;

import java.util.ArrayList;
import java.util.List;
import org.tortrix.models.western.parameters.Stage;

/** Insecticides, each applied once when its time comes. They kill only the larvae that feed in the open. */
final class Spraying extends InLanes {
    private final CrownCells cells;
    private final Budworms population;
    private final List<Planned> planned = new ArrayList<>();

    /** One spray in one lane. */
    private static final class Planned {
        final Lane lane;
        final Spray spray;
        final boolean isDenseEnough;
        /** The day on which its time came; 0 until then. */
        int day;

        double killedPerHa;

        Planned(Lane lane, Spray spray, double larvaePer100Buds) {
            this.lane = lane;
            this.spray = spray;
            isDenseEnough = larvaePer100Buds > spray.aboveLarvaePer100Buds();
        }
    }

    Spraying(CrownCells cells, Budworms population) {
        super(cells.lanes);
        this.cells = cells;
        this.population = population;
    }

    static boolean favoursASex(StandYear year) {
        for (Spray spray : year.conditions().sprays()) {
            List<Double> kill = spray.kill();
            if (!kill.subList(0, Stage.INSTARS).equals(kill.subList(Stage.INSTARS, kill.size()))) {
                return true;
            }
        }
        return false;
    }

    void begin() {
        planned.clear();
        for (Lane lane : lanes.all) {
            for (Spray spray : lane.year.conditions().sprays()) {
                double per100Buds = 100 * lane.hatch.allLarvae() / lane.sum(cells.liveBuds);
                planned.add(new Planned(lane, spray, lane.hasLarvae() ? Math.min(Double.MAX_VALUE, per100Buds) : 0));
            }
        }
    }

    /** Applies the sprays that are set for a day before this step's; after the last step, all of them. */
    void before(int step) {
        for (Planned each : planned) {
            if (each.day == 0
                    && each.spray.timing() instanceof Spray.OnDay fixed
                    && fixed.day() < each.lane.calendar.day(step)) {
                apply(each, fixed.day());
            }
        }
    }

    /** Applies the sprays that were waiting for the development reached in this step. */
    void after(int step) {
        for (Planned each : planned) {
            if (each.day == 0
                    && each.spray.timing() instanceof Spray.ByDevelopment wanted
                    && population.hasReached(each.lane, wanted.meanInstar())
                    && meanExpansionPct(each.lane) > wanted.expansionPct()) {
                apply(each, each.lane.calendar.day(step));
            }
        }
    }

    List<Spray.Outcome> outcomes(Lane lane) {
        List<Spray.Outcome> outcomes = new ArrayList<>();
        for (Planned each : planned) {
            if (each.lane == lane) {
                outcomes.add(new Spray.Outcome(each.day, each.day > 0 && each.isDenseEnough, each.killedPerHa));
            }
        }
        return outcomes;
    }

    private void apply(Planned each, int day) {
        each.day = day;
        double killedBefore = each.lane.sum(cells.dead(Cause.INSECTICIDE));
        for (int instar = population.youngest; each.isDenseEnough && instar <= population.oldestLarvae; instar++) {
            List<Double> kill = each.spray.kill();
            population.stages[instar].kill(
                    Cause.INSECTICIDE, each.lane, kill.get(instar), kill.get(Stage.INSTARS + instar));
        }
        population.forgetMeanInstar(each.lane);
        each.killedPerHa = each.lane.sum(cells.dead(Cause.INSECTICIDE)) - killedBefore;
    }

    /** Weighted by the budworms in each cell. */
    private double meanExpansionPct(Lane lane) {
        double all = 0;
        double sum = 0;
        for (int cell = 0; cell < lanes.cells; cell++) {
            double budworms = population.budworms(lane.at(cell));
            all += budworms;
            sum += budworms * cells.expansionPct[lane.at(cell)];
        }
        return sum / all;
    }
}
