package org.tortrix.forest.damage;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The beta sampler of FVS (BWEBET), kept for comparison runs. It is the method of Cheng 1978 with one wrong constant,
 * which pushes its means away from one half: an intended 0.3 comes out as 0.24.
 */
final class FvsBeta {
    private static final double LOG_4 = 1.3862944;

    private final boolean bothAboveOne;
    private final boolean isAlphaFirst;
    private final double a;
    private final double b;
    private final double lambda;

    FvsBeta(double alpha, double beta) {
        bothAboveOne = Math.min(alpha, beta) > 1;
        a = bothAboveOne ? Math.min(alpha, beta) : Math.max(alpha, beta);
        b = bothAboveOne ? Math.max(alpha, beta) : Math.min(alpha, beta);
        isAlphaFirst = a == alpha;
        lambda = bothAboveOne ? Math.sqrt((a + b - 2) / (2 * a * b - a - b)) : 1 / b;
    }

    double sample(UniformRandomProvider random) {
        while (true) {
            double u1 = random.nextDouble();
            double u2 = random.nextDouble();
            double zeta = u1 * u1 * u2;
            if (!bothAboveOne && failsAtOnce(u1, u2, zeta)) {
                continue;
            }
            double v = Math.min(20, lambda * Math.log(u1 / (1 - u1)));
            double w = a * Math.exp(v);
            if (bothAboveOne ? passesForLargeShapes(zeta, v, w) : passesForSmallShapes(u1, zeta, v, w)) {
                return (isAlphaFirst ? w : b) / (b + w);
            }
        }
    }

    private boolean passesForLargeShapes(double zeta, double v, double w) {
        // Cheng has 1 / lambda where FVS has 1 / b.
        double rho = (a + 1 / b) * v - LOG_4;
        double psi = a + rho - w;
        if (psi + 2.609438 >= 5 * zeta) {
            return true;
        }
        double logZeta = Math.log(zeta);
        return psi >= logZeta || rho + logRatio(w) >= logZeta;
    }

    /** For small shapes. */
    private boolean failsAtOnce(double u1, double u2, double zeta) {
        double delta = 1 + a - b;
        return u1 < 0.5
                ? 0.25 * u2 + zeta - u1 * u2 >= delta * (0.0138889 + 0.0416667 * b) / (a / b - 0.777778)
                : zeta > 0.25 && zeta >= 0.25 + (0.5 + 0.25 / delta) * b;
    }

    private boolean passesForSmallShapes(double u1, double zeta, double v, double w) {
        return (u1 >= 0.5 && zeta <= 0.25) || logRatio(w) + (a + b) * v - LOG_4 >= Math.log(zeta);
    }

    private double logRatio(double w) {
        return (a + b) * Math.log((a + b) / (b + w));
    }
}
