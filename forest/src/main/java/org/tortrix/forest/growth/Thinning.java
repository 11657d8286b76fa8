package org.tortrix.forest.growth;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.tortrix.forest.inventory.Species;

/**
 * A cut. Only trees of the given species and diameters are counted and cut; a clear-cut leaves none of them.
 *
 * @param residual what is to remain on a stockable acre, in trees or square feet
 * @param efficiency the most that is taken of any one record
 * @param minDbhIn included; the upper limit is not
 */
public record Thinning(
        From from,
        Measure measure,
        double residual,
        double efficiency,
        double minDbhIn,
        double maxDbhIn,
        Set<Species> species)
        implements Operation {
    private static final double LEAST_LEFT_PER_ACRE = 0.0005;

    /** Which trees go first. */
    public enum From {
        BELOW,
        ABOVE
    }

    /** What the residual counts. */
    public enum Measure {
        TREES,
        BASAL_AREA
    }

    public Thinning {
        species = Set.copyOf(species);
    }

    /** Of all species and sizes. */
    public static Thinning to(From from, Measure measure, double residual) {
        return new Thinning(from, measure, residual, 1, 0, Double.POSITIVE_INFINITY, Set.copyOf(Species.ALL));
    }

    /** Cuts, and tells of each record how many trees per acre it lost. */
    void cut(List<Tree> trees, ObjDoubleConsumer<Tree> felled) {
        Comparator<Tree> thinnestFirst = Comparator.comparingDouble(Tree::dbhIn);
        List<Tree> eligible = trees.stream()
                .filter(tree -> tree.dbhIn >= minDbhIn && tree.dbhIn < maxDbhIn && species.contains(tree.species()))
                .sorted(from == From.BELOW ? thinnestFirst : thinnestFirst.reversed())
                .toList();
        double excess = eligible.stream()
                        .mapToDouble(tree -> tree.treesPerAcre * amount(tree))
                        .sum()
                - residual;
        for (Tree tree : eligible) {
            if (excess <= 0) {
                return;
            }
            double taken = Math.min(efficiency * tree.treesPerAcre, excess / amount(tree));
            if (tree.treesPerAcre - taken <= LEAST_LEFT_PER_ACRE) {
                taken = tree.treesPerAcre;
            }
            excess = residual > 0 ? excess - taken * amount(tree) : excess;
            felled.accept(tree, taken);
            tree.treesPerAcre -= taken;
        }
    }

    private double amount(Tree tree) {
        return measure == Measure.TREES ? 1 : tree.basalAreaFt2();
    }
}
