package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.models.western.parameters.EggParameters;

/** From the eggs of last summer to the larvae that will seek buds in each cell (equations 3-8). */
final class Winter {
    /** TEGGS. */
    final double[] eggs = Crowns.byCell();
    /** BUGT × BWPROP. */
    final double[] larvae = Crowns.byCell();
    /** In spring, bud crop included. */
    final double[] branchAreaM2 = Crowns.byCell();

    double allEggs;
    double allLarvae;
    double allBranchAreaM2;
    double midCrownMassesPerM2;

    private final double eggsPerMass;
    private final double fewestEggs;
    private final double survival;
    private final double[] gramsPerM2;
    private final double[] relativeEggs;
    private final double[] relativeLarvae;
    private final double[] eggsOfTree = new double[ModelTree.CLASSES];
    private final double[] appealOfTree = new double[ModelTree.CLASSES];

    Winter(ParameterValues values) {
        eggsPerMass = values.get(EggParameters.EGGS_PER_MASS);
        fewestEggs = values.get(EggParameters.FEWEST_EGGS);
        gramsPerM2 = values.all(EggParameters.FOLIAGE_PER_BRANCH_AREA);
        relativeEggs = values.all(EggParameters.RELATIVE_EGG_DENSITY);
        relativeLarvae = values.all(EggParameters.RELATIVE_LARVAL_DENSITY);
        survival = (1 - values.get(EggParameters.NONVIABLE))
                * (1 - values.get(EggParameters.PARASITIZED))
                * (1 - values.get(EggParameters.WINTER_LOSS))
                * (1 - values.get(EggParameters.SPRING_LOSS));
    }

    void pass(Cell[] cells, Eggs laid) {
        allBranchAreaM2 = 0;
        double eggsAtOneMass = 0;
        for (Cell cell : cells) {
            double areaM2 = springG(cell) / gramsPerM2[cell.hostThird];
            branchAreaM2[cell.index] = areaM2;
            allBranchAreaM2 += areaM2;
            eggsAtOneMass += eggsPerMass * relativeEggs[cell.hostLevel] * areaM2;
        }
        if (laid instanceof Eggs.Masses masses) {
            count(cells, masses);
        } else {
            divide(cells, ((Eggs.PerHa) laid).eggs());
        }
        if (allEggs < fewestEggs) {
            allEggs = 0;
            Arrays.fill(eggs, 0);
        }
        midCrownMassesPerM2 = Shares.of(allEggs, eggsAtOneMass);
        hatch(cells);
    }

    /** The branch area of the foliage as it stands. */
    double branchAreaM2(Cell[] cells, FoliageState foliage) {
        double areaM2 = 0;
        for (Cell cell : cells) {
            areaM2 += foliage.totalGPerHa(cell.inCanopy) / gramsPerM2[cell.hostThird];
        }
        return areaM2;
    }

    /** Equation 3. */
    private void count(Cell[] cells, Eggs.Masses masses) {
        allEggs = 0;
        for (Cell cell : cells) {
            double massesPerM2 = masses.midCrownPerM2().get(cell.host) * relativeEggs[cell.hostLevel];
            for (Eggs.Cell counted : masses.cells()) {
                if (counted.host().index() == cell.host && counted.level() == cell.level) {
                    massesPerM2 = counted.massesPerM2();
                }
            }
            eggs[cell.index] = massesPerM2 * eggsPerMass * branchAreaM2[cell.index];
            allEggs += eggs[cell.index];
        }
    }

    /** Equations 4 and 5. */
    private void divide(Cell[] cells, double total) {
        allEggs = total;
        double appeal = 0;
        for (Cell cell : cells) {
            appeal += relativeEggs[cell.hostLevel] * springG(cell);
        }
        for (Cell cell : cells) {
            eggs[cell.index] = total * Shares.of(relativeEggs[cell.hostLevel] * springG(cell), appeal);
        }
    }

    /** Equations 6-8: larvae winter on their tree as a whole, and spread over its crown in spring. */
    private void hatch(Cell[] cells) {
        Arrays.fill(eggsOfTree, 0);
        Arrays.fill(appealOfTree, 0);
        for (Cell cell : cells) {
            int tree = cell.hostLevel / CrownLevels.THIRDS;
            eggsOfTree[tree] += eggs[cell.index];
            appealOfTree[tree] += relativeLarvae[cell.level] * springG(cell);
        }
        allLarvae = 0;
        for (Cell cell : cells) {
            int tree = cell.hostLevel / CrownLevels.THIRDS;
            larvae[cell.index] = eggsOfTree[tree]
                    * survival
                    * Shares.of(relativeLarvae[cell.level] * springG(cell), appealOfTree[tree]);
            allLarvae += larvae[cell.index];
        }
    }

    /** The bud crop counts as foliage here. */
    private static double springG(Cell cell) {
        return cell.cropG + cell.oldG();
    }
}
