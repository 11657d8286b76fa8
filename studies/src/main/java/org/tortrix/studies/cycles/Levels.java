package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Small statistics of a series with gaps. Each is NaN where no value is known. */
final class Levels {
    private static final double TRIMMED = 0.2;

    private Levels() {}

    static DoubleStream known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    static double min(double[] values) {
        return known(values).min().orElse(Double.NaN);
    }

    static double max(double[] values) {
        return known(values).max().orElse(Double.NaN);
    }

    static double mean(double[] values) {
        return known(values).average().orElse(Double.NaN);
    }

    static double median(double[] values) {
        return new Median().evaluate(known(values).toArray());
    }

    /** The usual level: the mean without the lowest and the highest fifth, which neither a start nor a spike moves. */
    static double usual(double[] values) {
        double[] sorted = known(values).sorted().toArray();
        int cut = (int) (TRIMMED * sorted.length);
        return Arrays.stream(sorted, cut, sorted.length - cut).average().orElse(Double.NaN);
    }

    /** A third of the way from the usual level to the highest value. */
    static double high(double[] values) {
        double usual = usual(values);
        return usual + (max(values) - usual) / 3;
    }

    /** Whether the values differ by more than rounding. */
    static boolean varies(double[] values) {
        double min = min(values);
        double max = max(values);
        return max - min > 1e-9 * Math.max(Math.abs(min), Math.abs(max));
    }
}
