package org.tortrix.forest.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.inventory.Inventory;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.Species;

/** Turns an inventory into tree records: fills in missing heights, crowns and past growth, and calibrates the equations. */
final class StartUp {
    private static final int LEAST_HEIGHTS = 3;
    private static final double LEAST_DBH_FOR_HEIGHTS_IN = 3;
    /** Where a damaged top of unknown height is taken to begin. */
    private static final double USUAL_BREAK = 0.8;

    final Tree[] trees;
    final Map<Species, Correction> corrections = new LinkedHashMap<>();

    private final Inventory inventory;
    private final Function<Species, Equations> equations;
    private final List<InventoryTree> living = new ArrayList<>();
    private final List<PastTree> past = new ArrayList<>();
    private final Crowding then;

    StartUp(Inventory inventory, Function<Species, Equations> equations, Calibration calibration) {
        this.inventory = inventory;
        this.equations = equations;
        for (InventoryTree tree : inventory.trees()) {
            if (tree.isAlive()) {
                living.add(tree);
            }
        }
        Map<Species, Double> intercepts = new HashMap<>();
        trees = new Tree[living.size()];
        for (int i = 0; i < trees.length; i++) {
            trees[i] = withHeight(i + 1, living.get(i), intercepts);
        }
        then = backdate();
        past.forEach(this::fillCrown);
        calibrate(calibration);
    }

    /** The species' own curve of height on diameter, where enough heights were measured. */
    private double heightIntercept(Species species) {
        Allometry shape = equations.apply(species).shape();
        DoubleSummaryStatistics measured = living.stream()
                .filter(tree -> tree.species().equals(species)
                        && tree.dbhIn() >= LEAST_DBH_FOR_HEIGHTS_IN
                        && tree.heightFt() > InventoryTree.BREAST_HEIGHT_FT
                        && !tree.hasDamagedTop())
                .mapToDouble(tree -> shape.heightIntercept(tree.dbhIn(), tree.heightFt()))
                .summaryStatistics();
        return measured.getCount() >= LEAST_HEIGHTS && measured.getAverage() >= 0
                ? measured.getAverage()
                : shape.usualHeightIntercept;
    }

    private Tree withHeight(int number, InventoryTree measured, Map<Species, Double> intercepts) {
        Equations own = equations.apply(measured.species());
        double heightFt = Math.max(measured.heightFt(), measured.topKillFt());
        double normalFt = heightFt <= 0 || measured.hasDamagedTop()
                ? own.shape()
                        .heightFt(
                                measured.dbhIn(), intercepts.computeIfAbsent(measured.species(), this::heightIntercept))
                : heightFt;
        if (heightFt <= 0) {
            heightFt = normalFt;
        }
        Tree tree = new Tree(
                new Tree.Origin(
                        number, measured.plot(), measured.id(), measured.species(), SizeClass.ofHeightFt(heightFt)),
                own,
                measured.treesPerAcre() / inventory.stockableShare(),
                measured.dbhIn(),
                heightFt);
        tree.crownPct = measured.crownPct();
        if (measured.hasDamagedTop()) {
            tree.breakHeightFt = measured.topKillFt() > 0 ? measured.topKillFt() : USUAL_BREAK * heightFt;
            tree.normalHeightFt = Math.max(normalFt, heightFt);
        }
        return tree;
    }

    /** Finds the stand as it was one measurement period ago, with the trees that have died since. */
    private Crowding backdate() {
        double[] increments = new double[trees.length];
        double[] earlier = new double[trees.length];
        DoubleSummaryStatistics squaredShares = new DoubleSummaryStatistics();
        for (int i = 0; i < trees.length; i++) {
            increments[i] = measuredIncrementIn(living.get(i));
            earlier[i] = trees[i].dbhIn - increments[i] / trees[i].equations.shape().barkRatio;
            if (earlier[i] >= 0) {
                squaredShares.accept(Math.pow(earlier[i] / trees[i].dbhIn, 2));
            }
        }
        double shrinkage = Math.sqrt(squaredShares.getAverage());
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < earlier.length; i++) {
            Tree tree = trees[i];
            double dbhThenIn = earlier[i] > 0 ? earlier[i] : tree.dbhIn * (shrinkage > 0 ? shrinkage : 1);
            members.add(new Member(tree.dbhIn, dbhThenIn, tree.treesPerAcre, tree.equations.shape()));
        }
        double deadWeight = inventory.remeasurement().diameter().years()
                / inventory.remeasurement().mortalityYears()
                / inventory.stockableShare();
        for (InventoryTree dead : inventory.trees()) {
            if (!dead.isAlive()) {
                members.add(new Member(
                        dead.dbhIn(),
                        dead.dbhIn(),
                        dead.treesPerAcre() * deadWeight,
                        equations.apply(dead.species()).shape()));
            }
        }

        double[] dbhNowIn = new double[members.size()];
        Arrays.setAll(dbhNowIn, i -> members.get(i).dbhNowIn);
        Crowding crowding = Crowding.NONE;
        double[] inLarger = new double[members.size()];
        for (int i : Ranking.thickestFirst(dbhNowIn)) {
            Member member = members.get(i);
            inLarger[i] = crowding.basalAreaFt2();
            crowding = crowding.plus(
                    member.treesPerAcre * Allometry.basalAreaFt2(member.dbhThenIn),
                    member.treesPerAcre * member.shape.crownCompetition(member.dbhThenIn));
        }
        for (int i = 0; i < earlier.length; i++) {
            trees[i].oldPercentile = 100 * (1 - inLarger[i] / crowding.basalAreaFt2());
            past.add(new PastTree(
                    living.get(i), trees[i], members.get(i).dbhThenIn, trees[i].oldPercentile, increments[i]));
        }
        return crowding;
    }

    /** An earlier diameter that equals the present one is an increment of 0, not a missing one. */
    private double measuredIncrementIn(InventoryTree tree) {
        double increment = switch (inventory.remeasurement().diameter().form()) {
            case INCREMENT -> tree.pastDiameterIn();
            case EARLIER_SIZE ->
                equations.apply(tree.species()).shape().barkRatio * (tree.dbhIn() - tree.pastDiameterIn());
            case UNUSABLE -> Double.NaN;
        };
        return tree.pastDiameterIn() > 0 && increment >= 0 ? increment : Double.NaN;
    }

    private void fillCrown(PastTree earlier) {
        Tree tree = earlier.now();
        if (tree.crownPct > 0) {
            return;
        }
        CrownRatio crown = tree.equations.crown();
        if (tree.dbhIn < CrownRatio.LARGE_FROM_IN) {
            tree.crownPct = crown.ofSmallTreePct(tree.dbhIn, tree.heightFt, then);
            return;
        }
        int whole = (int) (crown.ofLargeTreePct(tree.dbhIn, tree.heightFt, earlier.percentile(), then) + 0.50005);
        tree.crownPct = CrownRatio.limited(
                tree.breakHeightFt > 0 ? whole - 100 * (1 - tree.breakHeightFt / tree.normalHeightFt) + 0.5 : whole);
    }

    /** Height comes last, because it needs the past increments, which need the correction of diameter. */
    private void calibrate(Calibration calibration) {
        int years = inventory.remeasurement().diameter().years();
        Map<Species, List<PastTree>> bySpecies = new LinkedHashMap<>();
        for (PastTree tree : past) {
            bySpecies
                    .computeIfAbsent(tree.now().species(), unused -> new ArrayList<>())
                    .add(tree);
        }
        bySpecies.forEach((species, own) -> {
            double correction = calibration == Calibration.OFF ? 0 : DiameterCalibration.correction(own, then, years);
            own.forEach(tree -> tree.now().pastIncrementIn = pastIncrementIn(tree, correction, years));
            corrections.put(species, new Correction(correction, 0));
        });
        if (calibration != Calibration.OFF && HeightCalibration.hasMeasurements(past)) {
            HeightCalibration heights = new HeightCalibration(
                    past, then, inventory.remeasurement().height(), calibration == Calibration.AS_FVS);
            corrections.replaceAll((species, found) ->
                    new Correction(found.diameter(), heights.correction(bySpecies.getOrDefault(species, List.of()))));
        }
        for (Tree tree : trees) {
            tree.correction = corrections.getOrDefault(tree.species(), Correction.NONE);
        }
    }

    private double pastIncrementIn(PastTree earlier, double correction, int years) {
        Tree tree = earlier.now();
        Allometry shape = tree.equations.shape();
        if (tree.heightFt <= InventoryTree.BREAST_HEIGHT_FT) {
            return 0;
        }
        if (earlier.measuredIncrementIn() > 0) {
            return Math.min(earlier.measuredIncrementIn(), shape.barkRatio * tree.dbhIn);
        }
        double squaredGrowth = Math.exp(earlier.expectedLogGrowth(then) + correction) * years / 10;
        return Math.min(shape.incrementIn(earlier.dbhIn(), squaredGrowth), shape.barkRatio * earlier.dbhIn());
    }

    /** A record of the earlier stand, which ranks by its present diameter. */
    private record Member(double dbhNowIn, double dbhThenIn, double treesPerAcre, Allometry shape) {}
}
