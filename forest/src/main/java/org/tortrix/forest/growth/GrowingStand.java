package org.tortrix.forest.growth;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.tortrix.core.math.Units;
import org.tortrix.core.result.Note;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.inventory.Inventory;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.Species;

/**
 * A stand that grows. A cycle is {@link #startCycle}, which cuts, plants and predicts; then any damage to the
 * predictions that its {@link #trees} hold; then {@link #endCycle}. One thread uses a stand; others take a {@link #copy}.
 */
public final class GrowingStand {
    /** The longest cycle. The equations were fitted to ten-year periods. */
    public static final int MAX_CYCLE_YEARS = 20;

    private static final double FEWEST_PER_ACRE = 0.00001;
    /** Below this crown competition factor, a change in density does not change crowns. */
    private static final double CLOSED_CANOPY = 100;

    private final Fixed fixed;
    private final GrowthFactors factors;
    private Tree[] trees;
    /** The places of the trees when they were last ranked. Copies share it, so it is only ever replaced. */
    private int[] thickestFirst;

    private Density density;
    private Density beforeCutting;
    private int year;
    private int pastYears;
    private int records;
    private int cycleYears;
    private boolean wasCut;

    /** The stand in the year of its inventory, which must be known. */
    public static GrowingStand of(Inventory inventory, Calibration calibration) {
        return of(inventory, calibration, SiteLimits.USUAL, GrowthFactors.NONE);
    }

    public static GrowingStand of(
            Inventory inventory, Calibration calibration, SiteLimits limits, GrowthFactors factors) {
        if (Double.isNaN(inventory.site().year())) {
            throw new IllegalArgumentException("the inventory of " + inventory.id() + " has no year");
        }
        GrowthSite site = GrowthSite.of(inventory.id(), inventory.site(), limits);
        Map<Species, Equations> known = new ConcurrentHashMap<>();
        Function<Species, Equations> equations =
                species -> known.computeIfAbsent(species, unused -> Equations.of(species, site));
        StartUp start = new StartUp(inventory, equations, calibration);
        int[] order = Ranking.thickestFirst(diametersIn(start.trees));
        Density density = Density.rank(start.trees, order);
        Mortality mortality = new Mortality(site, inventory.site().maxBasalAreaFt2PerAcre(), density);
        return new GrowingStand(
                new Fixed(inventory, site, equations, Collections.unmodifiableMap(start.corrections), mortality),
                factors,
                start.trees,
                order,
                density);
    }

    private GrowingStand(Fixed fixed, GrowthFactors factors, Tree[] trees, int[] thickestFirst, Density density) {
        this.fixed = fixed;
        this.factors = factors;
        this.trees = trees;
        this.thickestFirst = thickestFirst;
        this.density = density;
        beforeCutting = density;
        year = fixed.year();
        pastYears = fixed.inventory.remeasurement().diameter().years();
        records = trees.length;
    }

    /** An independent copy, with the predictions of a cycle that has been started. */
    public GrowingStand copy() {
        Tree[] own = new Tree[trees.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = trees[i].copy();
        }
        GrowingStand copy = new GrowingStand(fixed, factors, own, thickestFirst, density);
        copy.beforeCutting = beforeCutting;
        copy.cycleYears = cycleYears;
        copy.wasCut = wasCut;
        copy.year = year;
        copy.pastYears = pastYears;
        copy.records = records;
        return copy;
    }

    /** Grows the stand undisturbed up to the spring of a later year, in cycles of at most this length. */
    public void growTo(int laterYear, int longestCycleYears) {
        while (year < laterYear) {
            startCycle(Math.min(longestCycleYears, laterYear - year), List.of(), (tree, felled) -> {});
            endCycle();
        }
    }

    /**
     * Carries out the operations in their order, and predicts each record's growth and deaths.
     *
     * @param felled hears of each record that is cut, with the trees per stockable acre taken
     */
    public void startCycle(int years, List<Operation> operations, ObjDoubleConsumer<Tree> felled) {
        cycleYears = years;
        manage(operations, felled);
        int sinceInventory = year - fixed.year();
        Crowding crowding = density.crowding();
        for (Tree tree : trees) {
            tree.tenYearIncrementIn = tenYearIncrementIn(tree, crowding);
            tree.heightGrowthFt = factors.height()
                    * years
                    / 10
                    * tree.equations.height().tenYearsFt(tree.dbhIn, tree.heightFt, tree.tenYearIncrementIn);
            tree.crownIsSet = tree.dbhIn < CrownRatio.LARGE_FROM_IN;
        }
        SmallTreeGrowth.predict(trees, density, years, sinceInventory + years, factors.height());
        fixed.mortality.predict(trees, density, years, pastYears, sinceInventory == 0, factors.mortality());
        for (Tree tree : trees) {
            tree.incrementIn = tree.equations.shape().scaledIncrementIn(tree.dbhIn, tree.tenYearIncrementIn, years);
        }
    }

    /** The {@link Tree#incrementIn} that a cycle which started now would predict for a tree of at least 3 in. */
    public double largeTreeIncrementIn(Tree tree, int years) {
        return tree.equations
                .shape()
                .scaledIncrementIn(tree.dbhIn, tenYearIncrementIn(tree, density.crowding()), years);
    }

    private double tenYearIncrementIn(Tree tree, Crowding crowding) {
        double logGrowth =
                tree.equations.diameter().logSquaredGrowth(tree.dbhIn, tree.crownPct, tree.percentile, crowding)
                        + tree.correction.diameterAfter(year - fixed.year());
        return tree.equations
                .shape()
                .incrementIn(tree.dbhIn, factors.diameter() * DiameterGrowth.squaredGrowth(logGrowth));
    }

    /** The first part of {@link #startCycle}, for a stand that will grow no more. */
    public void manage(List<Operation> operations, ObjDoubleConsumer<Tree> felled) {
        beforeCutting = density;
        wasCut = false;
        for (Operation operation : operations) {
            if (operation instanceof Thinning thinning) {
                thinning.cut(Arrays.asList(trees), (tree, taken) -> {
                    wasCut |= taken > 0;
                    felled.accept(tree, taken);
                });
            } else if (operation instanceof Planting planting) {
                plant(planting);
            }
            dropEmptyRecords();
            measure();
        }
    }

    private void plant(Planting planting) {
        Equations equations = fixed.equations.apply(planting.species());
        for (double relative : Planting.RELATIVE_HEIGHTS) {
            Tree tree = new Tree(
                    new Tree.Origin(++records, "planted", "", planting.species(), SizeClass.SMALL),
                    equations,
                    planting.treesPerAcre() / Planting.RELATIVE_HEIGHTS.size(),
                    InventoryTree.SEEDLING_DBH_IN,
                    relative * planting.heightFt());
            tree.correction = fixed.corrections.getOrDefault(planting.species(), Correction.NONE);
            tree.crownPct = equations.crown().ofSmallTreePct(tree.dbhIn, tree.heightFt, density.crowding());
            trees = ArrayUtils.add(trees, tree);
        }
    }

    /** Adds the predicted growth, takes away the dead and changes the crowns. */
    public void endCycle() {
        grow();
        measure();
        Crowding now = density.crowding();
        Crowding before = beforeCutting.crownCompetition() < CLOSED_CANOPY ? now : beforeCutting.crowding();
        for (Tree tree : trees) {
            if (!tree.crownIsSet) {
                changeCrown(tree, before, now);
            }
            tree.oldPercentile = tree.percentile;
        }
    }

    /** The first part of {@link #endCycle}, for a stand of which only the volume is wanted. It leaves density and crowns as they were. */
    public void grow() {
        for (Tree tree : trees) {
            tree.heightFt += tree.heightGrowthFt;
            tree.normalHeightFt += tree.heightGrowthFt;
            tree.treesPerAcre *= 1 - tree.dyingShare;
            tree.dbhIn += tree.incrementIn / tree.equations.shape().barkRatio;
            tree.pastIncrementIn = tree.incrementIn;
        }
        dropEmptyRecords();
        pastYears = cycleYears;
        year += cycleYears;
    }

    /** A crown changes by as much as the equation's crown does. Losing rank to a thinning does not shorten it. */
    private void changeCrown(Tree tree, Crowding before, Crowding now) {
        CrownRatio crown = tree.equations.crown();
        double oldPercentile = wasCut ? Math.min(tree.oldPercentile, tree.percentile) : tree.oldPercentile;
        double oldDbhIn = tree.dbhIn - tree.incrementIn / tree.equations.shape().barkRatio;
        double change = crown.ofLargeTreePct(tree.dbhIn, tree.heightFt, tree.percentile, now)
                - crown.ofLargeTreePct(oldDbhIn, tree.heightFt - tree.heightGrowthFt, oldPercentile, before);
        tree.crownPct = CrownRatio.changed(tree.crownPct, change, cycleYears);
    }

    private void measure() {
        thickestFirst = thickestFirst.length == trees.length
                ? Ranking.thickestFirst(diametersIn(trees), thickestFirst)
                : Ranking.thickestFirst(diametersIn(trees));
        density = Density.rank(trees, thickestFirst);
    }

    private static double[] diametersIn(Tree[] trees) {
        double[] dbhIn = new double[trees.length];
        for (int i = 0; i < dbhIn.length; i++) {
            dbhIn[i] = trees[i].dbhIn;
        }
        return dbhIn;
    }

    private void dropEmptyRecords() {
        int kept = 0;
        for (Tree tree : trees) {
            trees[kept] = tree;
            kept += tree.treesPerAcre <= FEWEST_PER_ACRE ? 0 : 1;
        }
        trees = kept == trees.length ? trees : Arrays.copyOf(trees, kept);
    }

    public Inventory inventory() {
        return fixed.inventory;
    }

    public GrowthSite site() {
        return fixed.site;
    }

    /** What calibration found for each species of the inventory. */
    public Map<Species, Correction> corrections() {
        return fixed.corrections;
    }

    /** What was substituted or left out, in reading the inventory and in placing its site. */
    public List<Note> notes() {
        return Stream.concat(fixed.inventory.notes().stream(), fixed.site.notes().stream())
                .toList();
    }

    /** The year in whose spring the present cycle starts. */
    public int year() {
        return year;
    }

    /** The length of the cycle last started. */
    public int cycleYears() {
        return cycleYears;
    }

    /** The records as they are now. */
    public List<Tree> trees() {
        return Collections.unmodifiableList(Arrays.asList(trees));
    }

    public Density density() {
        return density;
    }

    /** As the stand was before the operations of the cycle last started. */
    public Density densityBeforeCutting() {
        return beforeCutting;
    }

    public double maxBasalAreaFt2PerAcre() {
        return fixed.mortality.maxBasalAreaFt2;
    }

    /** What turns an amount per stockable acre into one per hectare of the whole stand. */
    public double perHaOfStand() {
        return fixed.inventory.stockableShare() * Units.ACRES_PER_HA;
    }

    /** The total stem volume per hectare of the whole stand. */
    public double volumeM3PerHa() {
        double cubicFeet = 0;
        for (Tree tree : trees) {
            cubicFeet += tree.treesPerAcre * tree.volumeFt3();
        }
        return cubicFeet * Units.M3_PER_FT3 * perHaOfStand();
    }

    /** What all copies share. */
    private record Fixed(
            Inventory inventory,
            GrowthSite site,
            Function<Species, Equations> equations,
            Map<Species, Correction> corrections,
            Mortality mortality) {
        int year() {
            return (int) inventory.site().year();
        }
    }
}
