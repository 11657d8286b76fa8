package org.tortrix.forest.stand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.math.Units;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.NonHostTree;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.foliage.StandFoliage;
import org.tortrix.forest.foliage.StandHeader;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Tree;

/** Gathers a tree list into model trees (BWESIT). Amounts are per hectare of stockable ground. */
public final class TreeListFoliage {

    /** By tree record, as they were at the start of the cycle. */
    private final double[] gramsPerTree;

    private final SizeClass[] sizes;

    private TreeListFoliage(List<Tree> trees, ToDoubleFunction<Tree> incrementIn, int cycleYears, Density density) {
        gramsPerTree = new double[trees.size()];
        sizes = new SizeClass[trees.size()];
        for (int i = 0; i < sizes.length; i++) {
            Tree tree = trees.get(i);
            gramsPerTree[i] = FoliageMass.grams(
                    tree, FoliageMass.needsGrowth(tree) ? incrementIn.applyAsDouble(tree) : 0, cycleYears, density);
            sizes[i] = tree.size();
        }
    }

    /** Of a stand whose cycle has been started, since foliage depends on the predicted growth. */
    static TreeListFoliage started(GrowingStand stand) {
        return new TreeListFoliage(stand.trees(), Tree::incrementIn, stand.cycleYears(), beforeCutting(stand));
    }

    /** The same for a stand that has only been cut and planted. It predicts no more than the foliage needs. */
    static TreeListFoliage managed(GrowingStand stand, int cycleYears) {
        return unstarted(stand, cycleYears, beforeCutting(stand));
    }

    /** The undamaged foliage of a stand between cycles, which is left as it is. */
    public static StandFoliage of(GrowingStand stand, int cycleYears) {
        return unstarted(stand, cycleYears, stand.density()).describe(stand, Condition.HEALTHY);
    }

    private static TreeListFoliage unstarted(GrowingStand stand, int cycleYears, Density density) {
        return new TreeListFoliage(
                stand.trees(), tree -> stand.largeTreeIncrementIn(tree, cycleYears), cycleYears, density);
    }

    /** A stand planted on bare ground had no trees before the cycle's operations. */
    private static Density beforeCutting(GrowingStand stand) {
        return stand.densityBeforeCutting().treesPerAcre() > 0 ? stand.densityBeforeCutting() : stand.density();
    }

    /** Takes the stand that it was made from. */
    StandFoliage describe(GrowingStand stand, Condition condition) {
        @Nullable Sums[] sums = sums(stand.trees());
        List<ModelTree> hosts = new ArrayList<>();
        List<NonHostTree> nonHosts = new ArrayList<>();
        for (int group = 0; group < sums.length; group++) {
            Sums sum = sums[group];
            if (sum != null && sum.trees > 0) {
                SizeClass size = SizeClass.ALL.get(group % SizeClass.COUNT);
                if (group < ModelTree.CLASSES) {
                    hosts.add(CrownBuilder.host(Host.ALL.get(group / SizeClass.COUNT), size, sum.average(), condition));
                } else {
                    nonHosts.add(CrownBuilder.nonHost(size, sum.average()));
                }
            }
        }
        Density density = stand.density();
        StandHeader header = new StandHeader(
                stand.inventory().id(),
                "NONE",
                "From the inventory of "
                        + Numbers.exact(stand.inventory().site().year()),
                stand.year(),
                stand.site().habitatCode(),
                stand.site().elevationFt() * Units.M_PER_FOOT,
                density.basalAreaFt2() * Units.M2_HA_PER_FT2_ACRE,
                stand.maxBasalAreaFt2PerAcre() * Units.M2_HA_PER_FT2_ACRE);
        return new StandFoliage(
                header,
                hosts,
                nonHosts,
                Optional.of(new StandFoliage.Stocking(
                        density.crownCompetition(), density.quadraticMeanDbhIn() * Units.CM_PER_INCH)));
    }

    /** By {@link ModelTree#classIndex}, and then by size for the other species. */
    private @Nullable Sums[] sums(List<Tree> trees) {
        @Nullable Sums[] sums = new Sums[ModelTree.CLASSES + SizeClass.COUNT];
        for (int i = 0; i < gramsPerTree.length; i++) {
            Tree tree = trees.get(i);
            Optional<Host> host = tree.species().host();
            int group = host.isPresent()
                    ? ModelTree.classIndex(host.get(), sizes[i])
                    : ModelTree.CLASSES + sizes[i].index();
            Sums sum = sums[group];
            if (sum == null) {
                sum = new Sums();
                sums[group] = sum;
            }
            sum.add(tree, gramsPerTree[i]);
        }
        return sums;
    }

    /** Where the hosts go with the height growth that they now hold. A top-killed tree has none, and stays. */
    Moves moves(List<Tree> trees) {
        Moves moves = new Moves();
        for (int i = 0; i < gramsPerTree.length; i++) {
            Tree tree = trees.get(i);
            SizeClass from = sizes[i];
            SizeClass to =
                    tree.heightGrowthFt() > 0 ? SizeClass.ofHeightFt(tree.heightFt() + tree.heightGrowthFt()) : from;
            Optional<Host> host = tree.species().host();
            if (host.isPresent()) {
                moves.add(host.get(), from, to, tree.treesPerAcre() * Units.ACRES_PER_HA, gramsPerTree[i]);
            }
        }
        return moves;
    }

    private static final class Sums {
        private double trees;
        private double grams;
        private double heightFt;
        private double crownPct;

        void add(Tree tree, double gramsOnOne) {
            trees += tree.treesPerAcre();
            grams += tree.treesPerAcre() * gramsOnOne;
            heightFt += tree.treesPerAcre() * tree.heightFt();
            crownPct += tree.treesPerAcre() * tree.crownPct();
        }

        CrownBuilder.Average average() {
            return new CrownBuilder.Average(
                    trees * Units.ACRES_PER_HA,
                    grams / trees,
                    Units.M_PER_FOOT * heightFt / trees,
                    crownPct / trees / 100);
        }
    }
}
