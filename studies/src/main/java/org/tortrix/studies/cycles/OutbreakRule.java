package org.tortrix.studies.cycles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * What counts as an outbreak.
 *
 * @param threshold the value that a year must reach
 * @param minYears shorter spells do not count
 * @param maxLullYears so many years below the threshold, or unknown, do not end an outbreak
 */
public record OutbreakRule(double threshold, int minYears, int maxLullYears) {
    private static final double LEAST_RATIO = 10;

    /** Every unbroken spell at or above the threshold. */
    public static OutbreakRule atLeast(double threshold) {
        return new OutbreakRule(threshold, 1, 0);
    }

    /**
     * A threshold for want of a better one: a third of the way from a series's usual level to its highest value (in square
     * roots where those suit it), as the median over the series, to two digits. Series that stay within a factor of ten
     * do not break out, and have no say; if there are no others it is NaN.
     */
    public static double usualThreshold(List<double[]> series) {
        double high = Levels.median(series.stream()
                .filter(values -> Levels.varies(values) && Levels.max(values) > LEAST_RATIO * Levels.min(values))
                .mapToDouble(values -> Transform.suiting(values) == Transform.ROOT
                        ? Math.pow(Levels.high(Transform.ROOT.apply(values)), 2)
                        : Levels.high(values))
                .toArray());
        return Double.isFinite(high)
                ? BigDecimal.valueOf(high).round(new MathContext(2)).doubleValue()
                : Double.NaN;
    }

    public Outbreaks find(double[] values) {
        List<Outbreak> found = new ArrayList<>();
        for (int start = 0; start < values.length; start++) {
            if (values[start] >= threshold) {
                Outbreak outbreak = from(start, values);
                if (outbreak.durationYears() >= minYears) {
                    found.add(outbreak);
                }
                start = outbreak.end();
            }
        }
        return new Outbreaks(found);
    }

    private Outbreak from(int start, double[] values) {
        int end = start;
        int peak = start;
        for (int i = start + 1; i < values.length && i - end - 1 <= maxLullYears; i++) {
            if (values[i] >= threshold) {
                end = i;
                peak = values[i] > values[peak] ? i : peak;
            }
        }
        return new Outbreak(start, end, peak, values[peak], isUnknown(values, start - 1), isUnknown(values, end + 1));
    }

    private static boolean isUnknown(double[] values, int year) {
        return year < 0 || year >= values.length || Double.isNaN(values[year]);
    }
}
