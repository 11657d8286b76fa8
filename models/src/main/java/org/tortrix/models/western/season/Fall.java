package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.models.western.parameters.DispersalParameters;

/** The share of dispersing larvae that miss all foliage and die on the ground (PROPKL, equation 27). */
final class Fall {
    /** The host foliage of each crown level. */
    final double[] levelG = new double[CrownLevels.COUNT];

    private final double leastLoss;
    private final double extraLoss;
    private final double lossRateHaPerG;
    private final double lateralCatch;

    Fall(ParameterValues values) {
        leastLoss = values.get(DispersalParameters.LEAST_LOSS);
        extraLoss = values.get(DispersalParameters.GREATEST_LOSS) - leastLoss;
        lossRateHaPerG = values.get(DispersalParameters.LOSS_RATE);
        lateralCatch = values.get(DispersalParameters.LATERAL_CATCH);
    }

    /** Sets each cell's {@link Cell#lowerG} and {@link Cell#fallShare}. */
    void survey(Cells cells) {
        for (int level = 0; level < CrownLevels.COUNT; level++) {
            levelG[level] = 0;
        }
        double sumG = 0;
        for (Cell cell : cells.all) {
            double grams = cell.totalG();
            levelG[cell.level] += grams;
            cell.lowerG = sumG;
            sumG += grams;
        }
        cells.sky.lowerG = sumG;
        for (Cell cell : cells.all) {
            double belowG = cell.firstLateral.lowerG;
            double lateralG = cell.firstAbove.lowerG - belowG + cell.nonHostLateralG;
            cell.fallShare = fallsToGround(belowG + cell.nonHostBelowG + lateralCatch * lateralG);
        }
    }

    private double fallsToGround(double foliageBelowG) {
        return leastLoss + extraLoss * Math.exp(lossRateHaPerG * foliageBelowG);
    }
}
