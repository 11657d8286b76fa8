package org.tortrix.forest.foliage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/**
 * A stand's foliage, per tree.
 *
 * @param hosts only the classes that have trees; kept sorted by host, then size
 * @param stocking known only where the foliage comes from a tree list
 */
public record StandFoliage(
        StandHeader header, List<ModelTree> hosts, List<NonHostTree> nonHosts, Optional<Stocking> stocking) {
    public StandFoliage {
        hosts = sorted(hosts, tree -> ModelTree.classIndex(tree.host(), tree.size()));
        nonHosts = sorted(nonHosts, tree -> tree.size().index());
    }

    /** They mostly come in order. */
    private static <T> List<T> sorted(List<T> trees, ToIntFunction<T> place) {
        for (int i = 1; i < trees.size(); i++) {
            if (place.applyAsInt(trees.get(i - 1)) > place.applyAsInt(trees.get(i))) {
                return trees.stream().sorted(Comparator.comparingInt(place)).toList();
            }
        }
        return List.copyOf(trees);
    }

    /** What tells the stand's successional stage: its crown competition factor and quadratic mean diameter. */
    public record Stocking(double crownCompetitionFactor, double meanDiameterCm) {}

    public OptionalDouble crownCompetitionFactor() {
        return stocking.stream().mapToDouble(Stocking::crownCompetitionFactor).findFirst();
    }

    public double hostTreesPerHa() {
        DoubleSummaryStatistics perHa = new DoubleSummaryStatistics();
        for (ModelTree tree : hosts) {
            perHa.accept(tree.treesPerHa());
        }
        return perHa.getSum();
    }

    public double nonHostTreesPerHa() {
        return nonHosts.stream().mapToDouble(NonHostTree::treesPerHa).sum();
    }

    /** The same stand after earlier defoliation, which left these shares of the old needles in every crown third. */
    public StandFoliage withRetained(Needles retained) {
        return withRetained((host, level) -> retained);
    }

    /** The same stand with other shares of its old needles left, by host and crown level. */
    public StandFoliage withRetained(BiFunction<Host, Integer, Needles> retained) {
        List<ModelTree> changed = new ArrayList<>();
        for (ModelTree tree : hosts) {
            List<ModelTree.Third> thirds = new ArrayList<>();
            for (ModelTree.Third third : tree.thirds()) {
                thirds.add(new ModelTree.Third(
                        third.lengthM(),
                        third.midpointM(),
                        third.potentialG(),
                        third.adjustedG(),
                        retained.apply(tree.host(), CrownLevels.of(tree.size(), thirds.size()))));
            }
            changed.add(new ModelTree(tree.host(), tree.size(), tree.treesPerHa(), thirds));
        }
        return new StandFoliage(header, changed, nonHosts, stocking);
    }
}
