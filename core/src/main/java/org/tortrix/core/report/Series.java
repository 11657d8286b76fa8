package org.tortrix.core.report;

import java.util.stream.IntStream;

/**
 * Points of a chart; NaN leaves a gap. Series of one name share a legend entry and a colour.
 *
 * @param low with {@code high}, a band around a line, or whiskers on points and bars; empty for none. They run along
 *     the horizontal axis where the vertical one holds categories.
 */
public record Series(String name, Style style, double[] x, double[] y, double[] low, double[] high) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A faint line, for one of many replicates or sites. */
        THIN,
        POINTS,
        BARS,
        STACKED_BARS,
        STACKED_AREA
    }

    public Series {
        if (x.length != y.length || low.length != high.length || (low.length != 0 && low.length != x.length)) {
            throw new IllegalArgumentException("the arrays of the series " + name + " differ in length");
        }
    }

    public static Series of(String name, Style style, double[] x, double[] y) {
        return new Series(name, style, x, y, new double[0], new double[0]);
    }

    public static Series line(String name, double[] x, double[] y) {
        return of(name, Style.LINE, x, y);
    }

    /** The positions 0, 1, 2 and so on of so many categories. */
    public static double[] positions(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    public Series between(double[] lows, double[] highs) {
        return new Series(name, style, x, y, lows, highs);
    }

    public Series as(Style newStyle) {
        return new Series(name, newStyle, x, y, low, high);
    }
}
