package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.models.western.parameters.BudParameters;

/** The buds and needles of each cell while a season runs. */
final class Foliage {
    /** BUDSG, the new foliage that all buds would grow. */
    final double[] cropG = Crowns.byCell();
    /** BUDMAS. */
    final double[] budMassG = Crowns.byCell();
    /** BUDS. */
    final double[] liveBuds = Crowns.byCell();
    /** BUDSK. */
    final double[] killedBuds = Crowns.byCell();
    /** FNEW. */
    final double[] newG = Crowns.byCell();
    /** FOLIVE, the new foliage that has grown, eaten or not. */
    final double[] grownG = Crowns.byCell();
    /** The share of their final length that shoots have. */
    final double[] lengthShare = Crowns.byCell();
    /** PEXPAN. */
    final double[] expansionPct = Crowns.byCell();
    /** FOLD1 + FOLD2 + FREM. */
    final double[] oldG = Crowns.byCell();

    private final double[][] oldByAgeG = new double[Needles.AGES][Crowns.MOST_CELLS];
    private final double[] massByHostThirdG;
    int cells;

    Foliage(ParameterValues values) {
        massByHostThirdG = values.all(BudParameters.BUD_MASS);
    }

    /** Takes the spring foliage, and turns the bud crop into buds (equation 1). */
    void begin(Crowns crowns, FoliageState spring) {
        cells = crowns.cells;
        for (int cell = 0; cell < cells; cell++) {
            cropG[cell] = spring.actualGPerHa(Needles.CURRENT)[crowns.inCanopy[cell]];
            budMassG[cell] = massByHostThirdG[crowns.hostThird[cell]];
            liveBuds[cell] = springBuds(cell);
            killedBuds[cell] = 0;
            newG[cell] = 0;
            grownG[cell] = 0;
            lengthShare[cell] = 0;
            oldG[cell] = 0;
            for (int age = Needles.ONE_YEAR; age < Needles.AGES; age++) {
                oldByAgeG[age][cell] = spring.actualGPerHa(age)[crowns.inCanopy[cell]];
                oldG[cell] += oldByAgeG[age][cell];
            }
        }
    }

    /** Hands back what is left in autumn. */
    void end(Crowns crowns, FoliageState autumn) {
        for (int cell = 0; cell < cells; cell++) {
            // Rounding must not leave more than the crop, which would read as negative defoliation.
            autumn.actualGPerHa(Needles.CURRENT)[crowns.inCanopy[cell]] = Math.min(newG[cell], cropG[cell]);
            for (int age = Needles.ONE_YEAR; age < Needles.AGES; age++) {
                autumn.actualGPerHa(age)[crowns.inCanopy[cell]] = oldByAgeG[age][cell];
            }
        }
    }

    double springBuds(int cell) {
        return cropG[cell] / budMassG[cell];
    }

    double totalG(int cell) {
        return newG[cell] + oldG[cell];
    }

    Needles needlesG(int cell) {
        return Needles.of(age -> age == Needles.CURRENT ? newG[cell] : oldByAgeG[age][cell]);
    }

    /** DEFOL (equation 23). */
    double directDefoliationPct(int cell) {
        return grownG[cell] > 0 ? 100 * (1 - newG[cell] / grownG[cell]) : 0;
    }

    /** EDEFOL (equation 24). */
    double defoliationPct(int cell) {
        double potentialG = cropG[cell] * lengthShare[cell];
        return potentialG > newG[cell] ? 100 * (1 - newG[cell] / potentialG) : 0;
    }

    void killBuds(int cell, double share) {
        killedBuds[cell] += liveBuds[cell] * share;
        liveBuds[cell] *= 1 - share;
    }

    /** Destroys old needles, the youngest first, as far as there are any. */
    void destroyOld(int cell, double grams) {
        double wantedG = grams < oldG[cell] ? grams : Double.POSITIVE_INFINITY;
        double leftG = 0;
        for (int age = Needles.ONE_YEAR; age < Needles.AGES; age++) {
            double[] needles = oldByAgeG[age];
            double takenG = wantedG < needles[cell] ? wantedG : needles[cell];
            needles[cell] -= takenG;
            wantedG -= takenG;
            leftG += needles[cell];
        }
        oldG[cell] = leftG;
    }
}
