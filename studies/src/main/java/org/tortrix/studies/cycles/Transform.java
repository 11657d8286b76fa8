package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.List;

/** The scale on which peaks and correlations are found. */
public enum Transform {
    LINEAR,
    /** Square roots. */
    ROOT,
    /** Common logarithms. Zero counts as the smallest positive value of its series. */
    LOG;

    private static final double WIDE_RATIO = 20;
    private static final double WIDE_RATIO_WITH_ZEROS = 100;

    /**
     * Logarithms for positive values that range more than twentyfold, as insect counts do. Square roots where there are
     * zeros and the other values range more than a hundredfold, as mapped areas do.
     */
    public static Transform suiting(double[] values) {
        double min = Levels.min(values);
        double ratio = Levels.max(values) / smallestPositive(values);
        if (min > 0 && ratio > WIDE_RATIO) {
            return LOG;
        }
        return min == 0 && ratio > WIDE_RATIO_WITH_ZEROS ? ROOT : LINEAR;
    }

    /** The middle one of those that suit the series that vary. */
    public static Transform suiting(List<double[]> series) {
        List<Transform> each = series.stream()
                .filter(Levels::varies)
                .map(Transform::suiting)
                .sorted()
                .toList();
        return each.isEmpty() || series.stream().anyMatch(values -> Levels.min(values) < 0)
                ? LINEAR
                : each.get((each.size() - 1) / 2);
    }

    double[] apply(double[] values) {
        double floor = smallestPositive(values);
        return switch (this) {
            case LINEAR -> values;
            case ROOT -> Arrays.stream(values).map(Math::sqrt).toArray();
            case LOG ->
                Arrays.stream(values)
                        .map(value -> Math.log10(Math.max(value, floor)))
                        .toArray();
        };
    }

    private static double smallestPositive(double[] values) {
        return Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
    }
}
