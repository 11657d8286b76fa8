package org.tortrix.core.schema;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.Numbers;

/** The values that a number may take. An end may be infinite, and the lower one may be excluded. */
public record Bounds(double min, double max, boolean excludesMin, boolean whole) implements Serializable {
    public static final Bounds ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Bounds NOT_NEGATIVE = atLeast(0);
    public static final Bounds POSITIVE = above(0);
    public static final Bounds SHARE = between(0, 1);
    public static final Bounds PERCENT = between(0, 100);
    /** 0 for off and 1 for on; {@code true} and {@code false} are accepted too. */
    public static final Bounds SWITCH = whole(0, 1);

    public static Bounds between(double min, double max) {
        return new Bounds(min, max, false, false);
    }

    public static Bounds whole(double min, double max) {
        return new Bounds(min, max, false, true);
    }

    public static Bounds atLeast(double min) {
        return between(min, Double.POSITIVE_INFINITY);
    }

    public static Bounds above(double min) {
        return new Bounds(min, Double.POSITIVE_INFINITY, true, false);
    }

    public Bounds upTo(double newMax) {
        return new Bounds(min, newMax, excludesMin, whole);
    }

    public boolean contains(double value) {
        return (excludesMin ? value > min : value >= min) && value <= max && (!whole || value == Math.rint(value));
    }

    /** The nearest allowed value. */
    public double clamp(double value) {
        return Math.min(max, Math.max(excludesMin ? Math.nextUp(min) : min, whole ? Math.rint(value) : value));
    }

    /** For example "a number from 0 to 1". */
    @Override
    public String toString() {
        String kind = whole ? "a whole number" : "a number";
        String upper = Double.isFinite(max) ? Numbers.exact(max) : "";
        if (!Double.isFinite(min)) {
            return upper.isEmpty() ? kind : kind + " of at most " + upper;
        }
        if (excludesMin) {
            return kind + " above " + Numbers.exact(min) + (upper.isEmpty() ? "" : ", up to " + upper);
        }
        return kind
                + (upper.isEmpty()
                        ? " of at least " + Numbers.exact(min)
                        : " from " + Numbers.exact(min) + " to " + upper);
    }

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Bounds other
                && Double.compare(min, other.min) == 0
                && Double.compare(max, other.max) == 0
                && excludesMin == other.excludesMin
                && whole == other.whole;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(min) + Double.hashCode(max);
    }
}
