package org.tortrix.forest.growth;

import org.tortrix.forest.inventory.InventoryTree;

/** Grows small trees by height, in steps of up to five years, and derives the diameter of the smallest from that. */
final class SmallTreeGrowth {
    static final int STEP_YEARS = 5;

    private static final double DBH_FROM_HEIGHT_BELOW_IN = 3;

    private SmallTreeGrowth() {}

    /** The lengths of the steps of a period: 10 years are 5 and 5, and 7 are 3 and 4. */
    static int[] steps(int years) {
        int[] steps = new int[(years + STEP_YEARS - 1) / STEP_YEARS];
        int left = years;
        for (int i = 0; i < steps.length; i++) {
            steps[i] = left / (steps.length - i);
            left -= steps[i];
        }
        return steps;
    }

    /** Revises the large-tree predictions that the trees hold. */
    static void predict(Tree[] trees, Density density, int years, int yearsSinceInventoryAtEnd, double heightFactor) {
        double[] before = new double[trees.length];
        double[] heightFt = new double[trees.length];
        for (int i = 0; i < heightFt.length; i++) {
            heightFt[i] = trees[i].heightFt;
        }
        int elapsed = 0;
        for (int step : steps(years)) {
            Crowding crowding =
                    elapsed == 0 ? density.crowding() : crowdingAfter(elapsed, trees, density, before, heightFt);
            for (int i = 0; i < heightFt.length; i++) {
                Tree tree = trees[i];
                before[i] = heightFt[i];
                if (tree.dbhIn < tree.equations.small().largeFromIn) {
                    heightFt[i] += heightFactor
                            * step
                            / STEP_YEARS
                            * tree.equations
                                    .small()
                                    .fiveYearsFt(
                                            heightFt[i],
                                            tree.percentile,
                                            crowding,
                                            tree.correction.smallTreeHeightAfter(yearsSinceInventoryAtEnd));
                }
            }
            elapsed += step;
        }
        for (int i = 0; i < heightFt.length; i++) {
            Tree tree = trees[i];
            double weight = tree.equations.small().largeTreeWeight(tree.dbhIn);
            tree.heightGrowthFt = (1 - weight) * (heightFt[i] - tree.heightFt) + weight * tree.heightGrowthFt;
            if (tree.dbhIn < DBH_FROM_HEIGHT_BELOW_IN) {
                predictDiameter(tree, density, years);
            }
        }
    }

    /** The density some years into the cycle. The smallest trees add only the growth of the step just made. */
    private static Crowding crowdingAfter(
            int years, Tree[] trees, Density density, double[] beforeFt, double[] afterFt) {
        Crowding.Growing grown = new Crowding.Growing(density.crowding(), years);
        for (int i = 0; i < afterFt.length; i++) {
            Tree tree = trees[i];
            if (tree.dbhIn >= DBH_FROM_HEIGHT_BELOW_IN) {
                grown.add(tree, tree.dbhIn, tree.tenYearIncrementIn);
            } else if (afterFt[i] > InventoryTree.BREAST_HEIGHT_FT) {
                SmallTreeEquation small = tree.equations.small();
                grown.addGrownTo(tree, tree.dbhIn + Math.max(0, small.dbhIn(afterFt[i]) - small.dbhIn(beforeFt[i])));
            }
        }
        return grown.crowding();
    }

    private static void predictDiameter(Tree tree, Density density, int years) {
        SmallTreeEquation small = tree.equations.small();
        Allometry shape = tree.equations.shape();
        double grownFt = tree.heightFt + tree.heightGrowthFt;
        if (grownFt < InventoryTree.BREAST_HEIGHT_FT) {
            // A nominal diameter, which only keeps seedlings in the order of their heights.
            tree.dbhIn = InventoryTree.SEEDLING_DBH_IN + 0.01 * small.leastDbhIn + 0.001 * grownFt;
            tree.tenYearIncrementIn = 0;
            return;
        }
        // Trees in open stands are stouter for their height, and the more so the nearer they are to the top height.
        double openness = Math.min(0, density.topHeightFt() / 36 * (0.01232 * density.crownCompetition() - 1.75));
        double canopyFt = density.topHeightFt() - InventoryTree.BREAST_HEIGHT_FT;
        double rank = Math.abs(canopyFt) < 0.01
                ? 0
                : Math.min(1, Math.max(0, (tree.heightFt - InventoryTree.BREAST_HEIGHT_FT) / canopyFt));
        double adjustmentIn = 0.65 + openness * rank * (rank - 2);
        double nowIn = small.dbhIn(tree.heightFt) + adjustmentIn;
        double grownIn =
                Math.max(small.dbhAboveBreastHeightIn(grownFt) + adjustmentIn, small.leastDbhIn) + 0.001 * grownFt;
        double squaredGrowth = shape.squaredGrowth(tree.dbhIn, shape.barkRatio * Math.max(0, grownIn - nowIn));
        tree.tenYearIncrementIn =
                Math.max(shape.incrementIn(tree.dbhIn, squaredGrowth * 10 / years), small.leastDbhIn - tree.dbhIn);
    }
}
