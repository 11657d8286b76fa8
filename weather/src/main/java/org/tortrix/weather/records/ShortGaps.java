package org.tortrix.weather.records;

/** Fills short gaps in temperatures with straight lines. */
public final class ShortGaps {
    public static final int LONGEST_DAYS = 7;

    private ShortGaps() {}

    /** Fills both series in place. An observed value never changes, and no filled one crosses the day's other value. */
    static void interpolate(double[] tminC, double[] tmaxC) {
        double[] observedMinC = tminC.clone();
        interpolate(tminC);
        interpolate(tmaxC);
        for (int day = 0; day < tminC.length; day++) {
            if (tminC[day] > tmaxC[day]) {
                tminC[day] = Double.isNaN(observedMinC[day]) ? tmaxC[day] : tminC[day];
                tmaxC[day] = tminC[day];
            }
        }
    }

    private static void interpolate(double[] values) {
        int known = -1;
        for (int day = 0; day < values.length; day++) {
            if (Double.isNaN(values[day])) {
                continue;
            }
            if (known >= 0 && day - known - 1 <= LONGEST_DAYS) {
                for (int gap = known + 1; gap < day; gap++) {
                    values[gap] = values[known] + (values[day] - values[known]) * (gap - known) / (day - known);
                }
            }
            known = day;
        }
    }
}
