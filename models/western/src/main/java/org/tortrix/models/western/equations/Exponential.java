package org.tortrix.models.western.equations;

/** Powers of e from sums and products alone, which Java can turn into vector instructions. */
public final class Exponential {
    /** Beyond this, e^x is as good as zero or infinite in every equation. */
    private static final double WIDEST_EXPONENT = 60;

    private Exponential() {}

    /** The series for x/256, squared eight times. Up to x = 5 it is off by less than 1e-12 of 1 + e^x. */
    public static double of(double x) {
        double small = Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, x)) * (1.0 / 256);
        return toThe16th(toThe16th(series(small)));
    }

    /** The terms are grouped so that few wait for one another. */
    private static double series(double x) {
        double square = x * x;
        double high = 1.0 / 24 + x * (1.0 / 120) + square * (1.0 / 720);
        return 1 + (x + square * (1.0 / 2 + x * (1.0 / 6)) + square * square * high);
    }

    private static double toThe16th(double x) {
        double square = x * x;
        double fourth = square * square;
        double eighth = fourth * fourth;
        return eighth * eighth;
    }
}
