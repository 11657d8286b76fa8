package org.tortrix.forest.damage;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The beta sampler of FVS (BWEBET), kept for comparison runs. It is the method of Cheng 1978 with one wrong constant,
 * which pushes its means away from one half: an intended 0.3 comes out as 0.24.
 */
record FvsBeta(double alpha, double beta) {
    private static final double LOG_4 = 1.3862944;

    double sample(UniformRandomProvider random) {
        boolean bothAboveOne = Math.min(alpha, beta) > 1;
        double a = bothAboveOne ? Math.min(alpha, beta) : Math.max(alpha, beta);
        double b = bothAboveOne ? Math.max(alpha, beta) : Math.min(alpha, beta);
        double lambda = bothAboveOne ? Math.sqrt((a + b - 2) / (2 * a * b - a - b)) : 1 / b;
        while (true) {
            double u1 = random.nextDouble();
            double u2 = random.nextDouble();
            double v = Math.min(20, lambda * Math.log(u1 / (1 - u1)));
            Trial trial = new Trial(a, b, u1, u2, v, a * Math.exp(v));
            if (bothAboveOne ? trial.passesForLargeShapes() : trial.passesForSmallShapes()) {
                return (a == alpha ? trial.w : b) / (b + trial.w);
            }
        }
    }

    private record Trial(double a, double b, double u1, double u2, double v, double w) {
        boolean passesForLargeShapes() {
            // Cheng has 1 / lambda where FVS has 1 / b.
            double rho = (a + 1 / b) * v - LOG_4;
            double psi = a + rho - w;
            return psi + 2.609438 >= 5 * zeta() || psi >= Math.log(zeta()) || rho + logRatio() >= Math.log(zeta());
        }

        boolean passesForSmallShapes() {
            double delta = 1 + a - b;
            if (u1 < 0.5) {
                if (0.25 * u2 + zeta() - u1 * u2 >= delta * (0.0138889 + 0.0416667 * b) / (a / b - 0.777778)) {
                    return false;
                }
            } else if (zeta() <= 0.25) {
                return true;
            } else if (zeta() >= 0.25 + (0.5 + 0.25 / delta) * b) {
                return false;
            }
            return logRatio() + (a + b) * v - LOG_4 >= Math.log(zeta());
        }

        private double zeta() {
            return u1 * u1 * u2;
        }

        private double logRatio() {
            return (a + b) * Math.log((a + b) / (b + w));
        }
    }
}
