package org.tortrix.models.western.equations;

/** Limits and ratios without a branch. */
public final class Shares {
    /** Added to a denominator it changes nothing but zero. */
    public static final double TRACE = 1e-280;

    private Shares() {}

    /** A part of a whole; 0 of nothing. */
    public static double of(double part, double whole) {
        return part / (whole + TRACE);
    }

    /** The share of a demand that a supply meets; none without a supply. */
    public static double met(double supply, double demand) {
        return atMostAll(of(supply, demand));
    }

    public static double atMostAll(double share) {
        return Math.min(1, share);
    }

    public static double atLeastNone(double amount) {
        return (amount + Math.abs(amount)) * 0.5;
    }

    /** How far an amount is below zero. */
    public static double lacking(double amount) {
        return atLeastNone(amount) - amount;
    }

    /** 1 for a positive number, and otherwise 0. */
    public static double ifPositive(double number) {
        return of(atLeastNone(number), Math.abs(number));
    }
}
