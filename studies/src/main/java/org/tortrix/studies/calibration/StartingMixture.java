package org.tortrix.studies.calibration;

import org.apache.commons.rng.UniformRandomProvider;
import org.tortrix.studies.experiment.Designs;

/** Where the sampler starts: in equal parts in some boxes of the unit cube. Its density is known, and is divided out. */
final class StartingMixture {
    private final double[] centre;
    private final double[] halfWidths;

    private StartingMixture(double[] centre, double... halfWidths) {
        this.centre = centre;
        this.halfWidths = halfWidths;
    }

    static StartingMixture even(int dimensions) {
        return new StartingMixture(new double[dimensions], 1);
    }

    /** Half over the whole cube, and half in ever smaller boxes around a point. */
    static StartingMixture around(double[] centre) {
        return new StartingMixture(centre, 1, 1, 1, 0.15, 0.03, 0.005);
    }

    double[][] draw(int count, UniformRandomProvider random) {
        double[][] points = Designs.latinHypercube(count, centre.length, random);
        for (int i = 0; i < count; i++) {
            double reach = halfWidths[i % halfWidths.length];
            for (int d = 0; d < centre.length; d++) {
                points[i][d] = low(d, reach) + points[i][d] * (high(d, reach) - low(d, reach));
            }
        }
        return points;
    }

    /** Up to a constant, at a point within the cube. */
    double logDensity(double[] point) {
        double log = Double.NEGATIVE_INFINITY;
        for (double reach : halfWidths) {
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
