package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.models.western.parameters.DispersalParameters;

/** The share of dispersing larvae that miss all foliage and die on the ground (PROPKL, equation 27). */
final class Fall {
    /** By the cell that they leave. */
    final double[] share = Crowns.byCell();
    /** The host foliage of all cells before each, and at the end of all. */
    final double[] lowerG = new double[Crowns.MOST_CELLS + 1];
    /** The host foliage of each crown level. */
    final double[] levelG = new double[CrownLevels.COUNT];

    private final double leastLoss;
    private final double extraLoss;
    private final double lossRateHaPerG;
    private final double lateralCatch;
    private final Foliage foliage;

    Fall(ParameterValues values, Foliage foliage) {
        leastLoss = values.get(DispersalParameters.LEAST_LOSS);
        extraLoss = values.get(DispersalParameters.GREATEST_LOSS) - leastLoss;
        lossRateHaPerG = values.get(DispersalParameters.LOSS_RATE);
        lateralCatch = values.get(DispersalParameters.LATERAL_CATCH);
        this.foliage = foliage;
    }

    void survey(Crowns crowns) {
        Arrays.fill(levelG, 0);
        double sumG = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
            double grams = foliage.totalG(cell);
            levelG[crowns.level[cell]] += grams;
            sumG += grams;
            lowerG[cell + 1] = sumG;
        }
        for (int cell = 0; cell < crowns.cells; cell++) {
            double belowG = lowerG[crowns.firstLateral[cell]];
            double lateralG = lowerG[crowns.firstAbove[cell]] - belowG + crowns.nonHostLateralG[cell];
            share[cell] = fallsToGround(belowG + crowns.nonHostBelowG[cell] + lateralCatch * lateralG);
        }
    }

    double fallsToGround(double foliageBelowG) {
        return leastLoss + extraLoss * Math.exp(lossRateHaPerG * foliageBelowG);
    }
}
