package org.tortrix.forest.growth;

import java.util.ArrayList;
import java.util.List;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.Remeasurement;

/** Corrects a species' small-tree height growth by the increments measured on it. */
final class HeightCalibration {
    private static final double SMALL_BELOW_IN = 5;

    private final Remeasurement.Period period;
    private final boolean asFvs;
    private final int[] steps;
    private final List<Crowding> crowding = new ArrayList<>();

    /** The trees must have their past increments. */
    HeightCalibration(List<PastTree> stand, Crowding then, Remeasurement.Period period, boolean asFvs) {
        this.period = period;
        this.asFvs = asFvs;
        steps = SmallTreeGrowth.steps(period.years());
        int elapsed = 0;
        for (int years : steps) {
            Crowding.Growing grown = new Crowding.Growing(then, elapsed);
            for (PastTree tree : stand) {
                grown.add(tree.now(), tree.dbhIn(), tree.now().pastIncrementIn);
            }
            crowding.add(grown.crowding());
            elapsed += years;
        }
    }

    /** Most inventories have none. */
    static boolean hasMeasurements(List<PastTree> stand) {
        for (PastTree tree : stand) {
            if (tree.measured().pastHeightFt() > 0) {
                return true;
            }
        }
        return false;
    }

    /** The correction for the trees of one species; 0 if too few were measured. */
    double correction(List<PastTree> trees) {
        double measured = 0;
        double predicted = 0;
        int usable = 0;
        for (PastTree tree : trees) {
            double growthFt = measuredGrowthFt(tree.measured());
            double earlierFt = tree.measured().heightFt() - growthFt;
            if (tree.now().dbhIn < SMALL_BELOW_IN && growthFt >= 0.001 && earlierFt >= 0.01) {
                usable++;
                measured += tree.now().treesPerAcre
                        * growthFt
                        * (asFvs ? (double) SmallTreeGrowth.STEP_YEARS / period.years() : 1);
                predicted += tree.now().treesPerAcre * predictedGrowthFt(tree, earlierFt);
            }
        }
        return usable < DiameterCalibration.LEAST_RECORDS
                ? 0
                : DiameterCalibration.plausible(Math.log(measured / predicted));
    }

    private double measuredGrowthFt(InventoryTree tree) {
        if (tree.heightFt() <= 0 || tree.pastHeightFt() <= 0) {
            return 0;
        }
        return switch (period.form()) {
            case INCREMENT -> tree.pastHeightFt();
            case EARLIER_SIZE -> tree.heightFt() - tree.pastHeightFt();
            case UNUSABLE -> 0;
        };
    }

    private double predictedGrowthFt(PastTree tree, double earlierFt) {
        double heightFt = earlierFt;
        for (int step = 0; step < steps.length; step++) {
            double share = asFvs ? 1 : (double) steps[step] / SmallTreeGrowth.STEP_YEARS;
            heightFt += share
                    * tree.now().equations.small().fiveYearsFt(heightFt, tree.percentile(), crowding.get(step), 0);
        }
        return heightFt - earlierFt;
    }
}
