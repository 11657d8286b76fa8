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
    private final double[] foliageG = Crowns.byCell();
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

    void pass(Crowns crowns, FoliageState spring, Eggs laid) {
        allBranchAreaM2 = 0;
        double eggsAtOneMass = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            foliageG[cell] = spring.totalGPerHa(crowns.inCanopy[cell]);
            branchAreaM2[cell] = foliageG[cell] / gramsPerM2[crowns.hostThird[cell]];
            allBranchAreaM2 += branchAreaM2[cell];
            eggsAtOneMass += eggsPerMass * relativeEggs[crowns.hostLevel(cell)] * branchAreaM2[cell];
        }
        if (laid instanceof Eggs.Masses masses) {
            count(crowns, masses);
        } else {
            divide(crowns, ((Eggs.PerHa) laid).eggs());
        }
        if (allEggs < fewestEggs) {
            divide(crowns, 0);
        }
        midCrownMassesPerM2 = Shares.of(allEggs, eggsAtOneMass);
        hatch(crowns);
    }

    /** The branch area of the foliage as it stands. */
    double branchAreaM2(Crowns crowns, FoliageState foliage) {
        double areaM2 = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            areaM2 += foliage.totalGPerHa(crowns.inCanopy[cell]) / gramsPerM2[crowns.hostThird[cell]];
        }
        return areaM2;
    }

    /** Equation 3. */
    private void count(Crowns crowns, Eggs.Masses masses) {
        allEggs = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            double massesPerM2 = masses.midCrownPerM2().get(crowns.host[cell]) * relativeEggs[crowns.hostLevel(cell)];
            for (Eggs.Cell counted : masses.cells()) {
                if (counted.host().index() == crowns.host[cell] && counted.level() == crowns.level[cell]) {
                    massesPerM2 = counted.massesPerM2();
                }
            }
            eggs[cell] = massesPerM2 * eggsPerMass * branchAreaM2[cell];
            allEggs += eggs[cell];
        }
    }

    /** Equations 4 and 5. */
    private void divide(Crowns crowns, double total) {
        allEggs = total;
        double appeal = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            appeal += relativeEggs[crowns.hostLevel(cell)] * foliageG[cell];
        }
        for (int cell = 0; cell < crowns.cells; cell++) {
            eggs[cell] = total * Shares.of(relativeEggs[crowns.hostLevel(cell)] * foliageG[cell], appeal);
        }
    }

    /** Equations 6-8: larvae winter on their tree as a whole, and spread over its crown in spring. */
    private void hatch(Crowns crowns) {
        Arrays.fill(eggsOfTree, 0);
        Arrays.fill(appealOfTree, 0);
        for (int cell = 0; cell < crowns.cells; cell++) {
            int tree = crowns.hostLevel(cell) / CrownLevels.THIRDS;
            eggsOfTree[tree] += eggs[cell];
            appealOfTree[tree] += relativeLarvae[crowns.level[cell]] * foliageG[cell];
        }
        allLarvae = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            int tree = crowns.hostLevel(cell) / CrownLevels.THIRDS;
            double share = Shares.of(relativeLarvae[crowns.level[cell]] * foliageG[cell], appealOfTree[tree]);
            larvae[cell] = eggsOfTree[tree] * survival * share;
            allLarvae += larvae[cell];
        }
    }
}
