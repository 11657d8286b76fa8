package org.tortrix.forest.stand;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.damage.DamageIndices;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.damage.GrowthResponse;
import org.tortrix.forest.damage.MissingFoliage;
import org.tortrix.forest.damage.TreeDamage;
import org.tortrix.forest.foliage.Ageing;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Operation;
import org.tortrix.forest.growth.Tree;

/**
 * A growing stand under defoliation, in one replicate. Each cycle is {@link #startCycle}; then for each year {@link
 * #beforeFeeding}, feeding on {@link #foliage}, {@link #afterFeeding} and {@link Ageing#age}; then {@link #endCycle}.
 */
public final class ForestStand {
    /** A year in which the hosts lose less of their foliage than this does not count as one of defoliation. */
    private static final double LEAST_LOSS = 0.001;

    private final Rules rules;
    private final MissingFoliage[] missing = new MissingFoliage[ModelTree.CLASSES];
    private GrowingStand trees;
    /** Whether a copy has the same trees, which must then be left as they are. */
    private volatile boolean sharesTrees;

    private final DamageIndices indices;
    private Condition condition = Condition.HEALTHY;
    private @Nullable Cycle cycle;
    private int year;
    private int lastDefoliatedYear = Integer.MIN_VALUE;
    private double springGPerHa;
    private boolean growthStopped;

    /**
     * How defoliation harms the trees.
     *
     * @param recoveryYears a cycle is damaged if there was defoliation in it, or within this many years before it. Other
     *     cycles are left alone, since the equations kill some tops even without defoliation.
     */
    public record Rules(GrowthResponse response, TreeDamage damage, int recoveryYears) {
        public static Rules of(ParameterValues values, DamageVariant variant, int recoveryYears) {
            return new Rules(new GrowthResponse(values), new TreeDamage(values, variant), recoveryYears);
        }
    }

    /** It takes over the stand, and changes it. */
    public ForestStand(GrowingStand trees, Rules rules) {
        this.trees = trees;
        this.rules = rules;
        indices = new DamageIndices(rules.response());
    }

    private ForestStand(ForestStand original, Rules rules) {
        this.rules = rules;
        trees = original.trees;
        sharesTrees = true;
        System.arraycopy(original.missing, 0, missing, 0, missing.length);
        indices = original.indices.copy();
        condition = original.condition;
        cycle = new Cycle(original.cycle().list, original.foliage().copy());
        year = original.year;
        lastDefoliatedYear = original.lastDefoliatedYear;
        springGPerHa = original.springGPerHa;
        growthStopped = original.growthStopped;
    }

    /**
     * The stand as it is within a cycle, to go on by itself under the same growth response and these rules of damage. Many
     * threads may copy a stand that is itself left alone.
     */
    public ForestStand copy(Rules newRules) {
        sharesTrees = true;
        return new ForestStand(this, newRules);
    }

    /** Gives the first cycle the crowns of a stand that was defoliated before it. */
    public void startDefoliated(Canopy earlier) {
        condition = Condition.of(new FoliageState(earlier), new Moves());
        lastDefoliatedYear = trees.year() - 1;
    }

    /** Cuts, plants and predicts as {@link GrowingStand#startCycle} does, and gives the trees their foliage. */
    public void startCycle(int years, List<Operation> operations, ObjDoubleConsumer<Tree> felled) {
        trees.startCycle(years, operations, felled);
        year = trees.year();
        TreeListFoliage list = TreeListFoliage.started(trees);
        cycle = new Cycle(list, newFoliage(list));
        indices.startCycle(years);
    }

    /** Cuts and plants, and returns the foliage that {@link #startCycle} would give. The stand cannot go on from here. */
    public FoliageState lastFoliage(int years, List<Operation> operations, ObjDoubleConsumer<Tree> felled) {
        trees.manage(operations, felled);
        return newFoliage(TreeListFoliage.managed(trees, years));
    }

    private FoliageState newFoliage(TreeListFoliage list) {
        FoliageState foliage = new FoliageState(new Canopy(list.describe(trees, condition)));
        for (int tree = 0; tree < foliage.canopy().modelTrees(); tree++) {
            foliage.setLastDefoliationPct(
                    tree, indices.lastDefoliationPct(foliage.canopy().classIndex(tree)));
        }
        return foliage;
    }

    /** This cycle's foliage. Each cycle has a new one, with its own cells. */
    public FoliageState foliage() {
        return cycle().foliage;
    }

    public void beforeFeeding() {
        springGPerHa = foliage().totalGPerHa();
    }

    /** Records the year's loss. */
    public void afterFeeding() {
        FoliageState foliage = foliage();
        if (foliage.totalGPerHa() < (1 - LEAST_LOSS) * springGPerHa) {
            lastDefoliatedYear = year;
        }
        indices.record(foliage);
        year++;
        if (year == trees.year() + trees.cycleYears() && isDamaged()) {
            for (int tree = 0; tree < foliage.canopy().modelTrees(); tree++) {
                missing[foliage.canopy().classIndex(tree)] = MissingFoliage.of(foliage, tree);
            }
        }
    }

    /** Whether this cycle, as far as it has run, will end with damage. */
    public boolean isDamaged() {
        return lastDefoliatedYear >= trees.year() - rules.recoveryYears();
    }

    /** Damages the trees and grows them. After a cycle without damage the crowns are whole again and the record is empty. */
    public TreeDamage.Toll endCycle(UniformRandomProvider random) {
        if (sharesTrees) {
            trees = trees.copy();
            sharesTrees = false;
        }
        TreeDamage.Toll toll = TreeDamage.Toll.NONE;
        if (isDamaged()) {
            toll = rules.damage().apply(trees, this::exposure, random);
            condition = Condition.of(foliage(), cycle().list.moves(trees.trees()));
            growthStopped |= indices.hasGrowthStopped();
        } else {
            condition = Condition.HEALTHY;
            indices.clear();
        }
        trees.endCycle();
        return toll;
    }

    /**
     * The trees with the volume that {@link #endCycle} would leave them under this damage, but as {@link GrowingStand#grow}
     * leaves their density and crowns. The stand itself stays as it is.
     */
    public GrowingStand grownUnder(TreeDamage damage, UniformRandomProvider random) {
        GrowingStand grown = trees.copy();
        if (isDamaged()) {
            damage.apply(grown, this::exposure, random);
        }
        grown.grow();
        return grown;
    }

    private TreeDamage.Exposure exposure(Host host, SizeClass size) {
        return new TreeDamage.Exposure(indices.of(host, size), missing[ModelTree.classIndex(host, size)]);
    }

    /** The end of a cycle may replace them. */
    public GrowingStand trees() {
        return trees;
    }

    public DamageIndices indices() {
        return indices;
    }

    /** See {@link DamageIndices#hasGrowthStopped}; here it lasts until a cycle passes without damage. */
    public boolean hasGrowthEverStopped() {
        return growthStopped;
    }

    private Cycle cycle() {
        if (cycle == null) {
            throw new IllegalStateException("no cycle has been started");
        }
        return cycle;
    }

    private record Cycle(TreeListFoliage list, FoliageState foliage) {}
}
