package org.tortrix.models.western.season;

/** Ratios where the denominator may be zero. */
final class Shares {
    private Shares() {}

    /** A part of a whole; 0 of nothing. */
    static double of(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }

    /** The share of a demand that a supply meets; all of no demand. */
    static double met(double supply, double demand) {
        return demand > supply ? supply / demand : 1;
    }

    static double atMostAll(double share) {
        return share < 1 ? share : 1;
    }
}
