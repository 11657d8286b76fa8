package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.MothParameters;

/** Adults leave their cells, and each female carries eggs by her weight (equations 35 and 36). */
final class MothEmergence {
    final double[] females = Crowns.byCell();
    final double[] males = Crowns.byCell();
    /** POTEGG, if all females mate. */
    double potentialEggs;

    private final double[] freshWeight;
    private final double[] intercept;
    private final double[] eggsPerG;
    private final Population population;
    private final FemaleWeight weight;
    private final FoliageQuality quality;

    MothEmergence(ParameterValues values, Population population, FemaleWeight weight, FoliageQuality quality) {
        freshWeight = values.all(MothParameters.FRESH_WEIGHT);
        intercept = values.all(MothParameters.EGGS_INTERCEPT);
        eggsPerG = values.all(MothParameters.EGGS_SLOPE);
        this.population = population;
        this.weight = weight;
        this.quality = quality;
    }

    void begin(Cell[] cells) {
        Arrays.fill(females, 0, cells.length, 0);
        Arrays.fill(males, 0, cells.length, 0);
        potentialEggs = 0;
    }

    void emerge(Cell[] cells) {
        for (int i = 0; i < population.adultBroods; i++) {
            emerge(cells, population.newAdults[i]);
        }
    }

    private void emerge(Cell[] cells, Brood brood) {
        for (Cell cell : cells) {
            males[cell.index] += brood.males * brood.spread[cell.index];
            if (brood.sex == Axes.FEMALE) {
                double emerging = brood.females * brood.spread[cell.index];
                females[cell.index] += emerging;
                potentialEggs += emerging * eggsPerFemale(brood.cohort, cell);
            }
        }
    }

    /** Equation 35, with the weight in grams. */
    private double eggsPerFemale(int cohort, Cell cell) {
        double dryG = weight.pupalG(cohort, cell) * quality.weightFactor(cell.host);
        double eggs = intercept[cell.host] + eggsPerG[cell.host] * dryG * freshWeight[cell.host];
        return eggs > 0 ? eggs : 0;
    }
}
