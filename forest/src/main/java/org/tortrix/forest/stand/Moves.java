package org.tortrix.forest.stand;

import java.util.Arrays;
import org.tortrix.core.report.Spread;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.SizeClass;

/** The potential foliage on the trees that go from one size class to a taller one in a cycle, or that stay. */
final class Moves {
    /** By class, then the size that is reached. */
    private final double[] gramsPerHa = new double[ModelTree.CLASSES * SizeClass.COUNT];

    private final double[] treesPerHa = new double[gramsPerHa.length];

    void add(Host host, SizeClass from, SizeClass to, double trees, double gramsPerTree) {
        gramsPerHa[first(host, from) + to.index()] += trees * gramsPerTree;
        treesPerHa[first(host, from) + to.index()] += trees;
    }

    /** Trees that move bring their own foliage; those that stay weigh as their class's average tree. */
    double gramsPerHa(Host host, SizeClass from, SizeClass to) {
        int first = first(host, from);
        double trees = treesPerHa[first + to.index()];
        if (from != to || trees == 0) {
            return gramsPerHa[first + to.index()];
        }
        return trees * ofClass(gramsPerHa, first) / ofClass(treesPerHa, first);
    }

    private static int first(Host host, SizeClass from) {
        return ModelTree.classIndex(host, from) * SizeClass.COUNT;
    }

    private static double ofClass(double[] values, int first) {
        return Spread.summary(Arrays.copyOfRange(values, first, first + SizeClass.COUNT))
                .getSum();
    }
}
