package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.List;
import org.tortrix.models.western.parameters.Stage;

/** Insecticides, each applied once when its time comes. They kill only the larvae that feed in the open. */
final class Spraying {
    private final Cells cells;
    private final Population population;
    private final Ledger ledger;

    private List<Spray> sprays = List.of();
    /** The day on which each spray's time came; 0 until then. */
    private int[] days = {};

    private double larvaePer100Buds;

    Spraying(Cells cells, Population population, Ledger ledger) {
        this.cells = cells;
        this.population = population;
        this.ledger = ledger;
    }

    void begin(List<Spray> planned, double springLarvae) {
        sprays = planned;
        days = new int[planned.size()];
        double buds = 0;
        for (Cell cell : cells.all) {
            buds += cell.liveBuds;
        }
        larvaePer100Buds = springLarvae > 0 ? Math.min(Double.MAX_VALUE, 100 * springLarvae / buds) : 0;
    }

    /** Applies the sprays that are set for a day before this one. */
    void before(int day) {
        for (int i = 0; i < days.length; i++) {
            if (days[i] == 0 && sprays.get(i).timing() instanceof Spray.OnDay fixed && fixed.day() < day) {
                apply(i, fixed.day());
            }
        }
    }

    /** Applies the sprays that were waiting for the development reached in this day's step. */
    void afterStep(int day) {
        for (int i = 0; i < days.length; i++) {
            if (days[i] == 0
                    && sprays.get(i).timing() instanceof Spray.ByDevelopment wanted
                    && population.meanInstar() >= wanted.meanInstar()
                    && meanExpansionPct() > wanted.expansionPct()) {
                apply(i, day);
            }
        }
    }

    /** Ends the year, with any spray that is set for after the season. */
    List<Spray.Outcome> finish() {
        before(Integer.MAX_VALUE);
        Spray.Outcome[] outcomes = new Spray.Outcome[days.length];
        Arrays.setAll(outcomes, i -> new Spray.Outcome(days[i], days[i] > 0 && isDenseEnough(sprays.get(i))));
        return List.of(outcomes);
    }

    private void apply(int index, int day) {
        days[index] = day;
        Spray spray = sprays.get(index);
        if (isDenseEnough(spray)) {
            for (int i = 0; i < population.larvalBroods; i++) {
                Brood brood = population.larvae[i];
                ledger.kill(
                        Cause.INSECTICIDE,
                        brood,
                        spray.kill().get(brood.stage),
                        spray.kill().get(Stage.INSTARS + brood.stage));
            }
        }
    }

    private boolean isDenseEnough(Spray spray) {
        return larvaePer100Buds > spray.aboveLarvaePer100Buds();
    }

    /** Weighted by the budworms in each cell. */
    private double meanExpansionPct() {
        population.countLarvae();
        population.countPupae();
        double all = 0;
        double sum = 0;
        for (Cell cell : cells.all) {
            all += cell.budworms;
            sum += cell.budworms * cell.expansionPct;
        }
        return sum / all;
    }
}
