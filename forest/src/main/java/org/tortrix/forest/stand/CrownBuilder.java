package org.tortrix.forest.stand;

import java.util.List;
import org.tortrix.core.math.Polyline;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.NonHostTree;
import org.tortrix.forest.foliage.SizeClass;

/** How a model tree's foliage is shared among crown thirds and needle ages (BWEBK), and where those thirds lie (BWESIT). */
final class CrownBuilder {
    /** By crown level. The Bear Gulch files of Crookston 1991 bear out this table and the next. */
    private static final double[] SHARE_OF_TREE = {0.05, 0.30, 0.65, 0.15, 0.45, 0.40, 0.15, 0.45, 0.40};

    private static final List<Needles> SHARE_OF_THIRD = List.of(
            new Needles(0.70, 0.24, 0.04, 0.02),
            new Needles(0.45, 0.30, 0.20, 0.05),
            new Needles(0.35, 0.30, 0.25, 0.10),
            new Needles(0.50, 0.35, 0.12, 0.03),
            new Needles(0.30, 0.25, 0.20, 0.25),
            new Needles(0.10, 0.20, 0.20, 0.50),
            new Needles(0.50, 0.30, 0.15, 0.05),
            new Needles(0.30, 0.25, 0.20, 0.25),
            new Needles(0.10, 0.20, 0.20, 0.50));
    /** The least crown ratio of a model tree, by its height in metres. */
    private static final Polyline LEAST_RATIO =
            new Polyline(new double[] {0, 2.5, 5, 10, 20, 22}, new double[] {1, 0.9, 0.7, 0.5, 0.3, 0.2});

    private CrownBuilder() {}

    /** A tree's condition in each crown third is applied to what it would bear undamaged. */
    static ModelTree host(Host host, SizeClass size, Average tree, Condition condition) {
        ModelTree.Third[] thirds = new ModelTree.Third[CrownLevels.THIRDS];
        double lengthM = tree.thirdLengthM();
        for (int third = 0; third < thirds.length; third++) {
            int level = CrownLevels.of(size, third);
            Needles potential = SHARE_OF_THIRD.get(level).times(tree.foliageG * SHARE_OF_TREE[level]);
            boolean isHealthy = condition == Condition.HEALTHY;
            thirds[third] = new ModelTree.Third(
                    lengthM,
                    tree.heightM - (third + 0.5) * lengthM,
                    potential,
                    isHealthy ? potential : potential.times(condition.shareOfPotential(host, level)),
                    isHealthy ? Needles.ONES : condition.retained(host, level));
        }
        return new ModelTree(host, size, tree.treesPerHa, List.of(thirds));
    }

    static NonHostTree nonHost(SizeClass size, Average tree) {
        NonHostTree.Third[] thirds = new NonHostTree.Third[CrownLevels.THIRDS];
        double lengthM = tree.thirdLengthM();
        for (int third = 0; third < thirds.length; third++) {
            thirds[third] = new NonHostTree.Third(
                    lengthM,
                    tree.heightM - (third + 0.5) * lengthM,
                    tree.foliageG * SHARE_OF_TREE[CrownLevels.of(size, third)]);
        }
        return new NonHostTree(size, tree.treesPerHa, List.of(thirds));
    }

    /** The average tree of a class. */
    record Average(double treesPerHa, double foliageG, double heightM, double crownRatio) {
        double thirdLengthM() {
            return heightM * Math.max(crownRatio, LEAST_RATIO.at(heightM)) / CrownLevels.THIRDS;
        }
    }
}
