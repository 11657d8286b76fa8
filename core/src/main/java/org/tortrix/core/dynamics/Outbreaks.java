package org.tortrix.core.dynamics;

import java.util.ArrayList;
import java.util.List;

/**
 * The unbroken spells in which a yearly series lies above a threshold.
 *
 * @param peaks the position of each spell's highest value
 * @param yearsAbove the length of all spells together
 */
public record Outbreaks(List<Integer> peaks, int yearsAbove) {
    public static Outbreaks of(double[] series, double threshold) {
        List<Integer> peaks = new ArrayList<>();
        int yearsAbove = 0;
        for (int year = 0; year < series.length; year++) {
            if (series[year] > threshold) {
                yearsAbove++;
                if (year == 0 || series[year - 1] <= threshold) {
                    peaks.add(year);
                } else if (series[year] > series[peaks.get(peaks.size() - 1)]) {
                    peaks.set(peaks.size() - 1, year);
                }
            }
        }
        return new Outbreaks(List.copyOf(peaks), yearsAbove);
    }

    public int count() {
        return peaks.size();
    }

    /** The mean time from peak to peak; NaN with fewer than two. */
    public double meanInterval() {
        return count() < 2 ? Double.NaN : (double) (peaks.get(count() - 1) - peaks.get(0)) / (count() - 1);
    }
}
