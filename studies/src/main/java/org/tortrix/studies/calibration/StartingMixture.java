package org.tortrix.studies.calibration;

import org.apache.commons.rng.UniformRandomProvider;
import org.tortrix.studies.experiment.Designs;

/**
 * Where the sampler starts: half over the whole unit cube, so that other fits are found too, and half in ever smaller
 * boxes around the best fit, so that a narrow one is not missed. Its density is known, and is divided out.
 */
final class StartingMixture {
    private static final double[] HALF_WIDTHS = {1, 1, 1, 0.15, 0.03, 0.005};

    private final double[] centre;

    StartingMixture(double[] centre) {
        this.centre = centre;
    }

    double[][] draw(int count, UniformRandomProvider random) {
        double[][] points = Designs.latinHypercube(count, centre.length, random);
        for (int i = 0; i < count; i++) {
            double reach = HALF_WIDTHS[i % HALF_WIDTHS.length];
            for (int d = 0; d < centre.length; d++) {
                points[i][d] = low(d, reach) + points[i][d] * (high(d, reach) - low(d, reach));
            }
        }
        return points;
    }

    /** Up to a constant, at a point within the cube. */
    double logDensity(double[] point) {
        double log = Double.NEGATIVE_INFINITY;
        for (double reach : HALF_WIDTHS) {
            double box = 0;
            for (int d = 0; d < centre.length; d++) {
                boolean inside = point[d] >= low(d, reach) && point[d] <= high(d, reach);
                box += inside ? -Math.log(high(d, reach) - low(d, reach)) : Double.NEGATIVE_INFINITY;
            }
            log = Math.max(log, box) + Math.log1p(Math.exp(-Math.abs(log - box)));
        }
        return log;
    }

    private double low(int dimension, double reach) {
        return Math.max(0, centre[dimension] - reach);
    }

    private double high(int dimension, double reach) {
        return Math.min(1, centre[dimension] + reach);
    }
}
