package org.tortrix.forest.stand;

import java.util.Arrays;
import org.tortrix.core.report.Spread;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;

/** The state of the crowns between two cycles, as shares, so that it can be laid on the next cycle's trees (BWEPRB). */
final class Condition {
    static final Condition HEALTHY = new Condition();

    private static final int PER_CLASS = CrownLevels.THIRDS * Needles.AGES;

    /** By class, third and age. A class without trees is healthy. */
    private final double[] retained = new double[ModelTree.CLASSES * PER_CLASS];

    private final double[] shareOfPotential = new double[ModelTree.CLASSES * PER_CLASS];

    private Condition() {
        Arrays.fill(retained, 1);
        Arrays.fill(shareOfPotential, 1);
    }

    /**
     * From the aged foliage. Trees that grow into a taller class take their condition with them.
     *
     * @param moves the potential foliage of each host that goes from each size class to each, or stays
     */
    static Condition of(FoliageState foliage, Moves moves) {
        Condition condition = new Condition();
        Canopy canopy = foliage.canopy();
        for (int cell = 0; cell < canopy.cells(); cell++) {
            for (int age = 0; age < Needles.AGES; age++) {
                double potential = canopy.potentialGPerHa(age, cell);
                if (potential > 0) {
                    int at = index(canopy.host(cell), canopy.level(cell), age);
                    condition.retained[at] = Math.min(1, foliage.retained(age, cell));
                    condition.shareOfPotential[at] = foliage.adjustedGPerHa(age, cell) / potential;
                }
            }
        }
        // The large class goes first, so that the medium one gives it values that are not yet blended.
        for (int cell = 0; cell < canopy.cells(); cell += CrownLevels.THIRDS) {
            if (cell == 0 || canopy.hostIndex(cell) != canopy.hostIndex(cell - 1)) {
                condition.blend(canopy.host(cell), SizeClass.LARGE, moves);
                condition.blend(canopy.host(cell), SizeClass.MEDIUM, moves);
            }
        }
        return condition;
    }

    private void blend(Host host, SizeClass into, Moves moves) {
        double[] gramsPerHa = new double[into.index() + 1];
        for (int from = 0; from < gramsPerHa.length; from++) {
            gramsPerHa[from] = moves.gramsPerHa(host, SizeClass.ALL.get(from), into);
        }
        double total = Spread.summary(gramsPerHa).getSum();
        int smallest = ModelTree.classIndex(host, SizeClass.SMALL) * PER_CLASS;
        for (int at = smallest; total > 0 && at < smallest + PER_CLASS; at++) {
            retained[at + into.index() * PER_CLASS] = weighted(retained, at, gramsPerHa) / total;
            shareOfPotential[at + into.index() * PER_CLASS] = weighted(shareOfPotential, at, gramsPerHa) / total;
        }
    }

    /** The sum over the size classes, from a value of the smallest. */
    private static double weighted(double[] values, int at, double[] weights) {
        double sum = 0;
        for (int from = 0; from < weights.length; from++) {
            sum += weights[from] * values[at + from * PER_CLASS];
        }
        return sum;
    }

    Needles retained(Host host, int level) {
        int at = index(host, level, 0);
        return new Needles(
                Math.min(1, retained[at]),
                Math.min(1, retained[at + 1]),
                Math.min(1, retained[at + 2]),
                Math.min(1, retained[at + 3]));
    }

    Needles shareOfPotential(Host host, int level) {
        int at = index(host, level, 0);
        return new Needles(
                shareOfPotential[at], shareOfPotential[at + 1], shareOfPotential[at + 2], shareOfPotential[at + 3]);
    }

    private static int index(Host host, int level, int age) {
        return (host.index() * CrownLevels.COUNT + level) * Needles.AGES + age;
    }
}
