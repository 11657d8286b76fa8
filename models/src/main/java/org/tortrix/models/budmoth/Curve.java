package org.tortrix.models.budmoth;

/** A function table (AFGEN): straight lines between points whose x rises, and constant beyond the ends. */
final class Curve {
    private final double[] xs;
    private final double[] ys;

    Curve(double[] xs, double[] ys) {
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    double at(double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        for (int i = 1; i < xs.length; i++) {
            if (x < xs[i]) {
                return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }
}
