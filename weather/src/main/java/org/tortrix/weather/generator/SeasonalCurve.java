package org.tortrix.weather.generator;

/** A mean for every day of a year: straight lines between the middles of the months, which keep each month's mean. */
final class SeasonalCurve {
    private static final int CORRECTIONS = 30;

    /** The index of each month's first day, and last the length of the year. */
    final int[] monthStart = new int[13];

    final double[] daily;

    SeasonalCurve(double[] monthlyMeans, boolean isLeap) {
        for (int month = 0; month < 12; month++) {
            monthStart[month + 1] =
                    monthStart[month] + java.time.Month.of(month + 1).length(isLeap);
        }
        daily = new double[monthStart[12]];
        double[] knots = monthlyMeans.clone();
        for (int pass = 0; pass < CORRECTIONS; pass++) {
            join(knots);
            for (int month = 0; month < 12; month++) {
                knots[month] += monthlyMeans[month] - mean(month);
            }
        }
    }

    /** The part of the variance of a month's days that is only the march of the season. */
    double variance(int month) {
        double mean = mean(month);
        double sum = 0;
        for (int day = monthStart[month]; day < monthStart[month + 1]; day++) {
            sum += (daily[day] - mean) * (daily[day] - mean);
        }
        return sum / length(month);
    }

    private double mean(int month) {
        double sum = 0;
        for (int day = monthStart[month]; day < monthStart[month + 1]; day++) {
            sum += daily[day];
        }
        return sum / length(month);
    }

    private void join(double[] knots) {
        for (int month = 0; month < 12; month++) {
            for (int day = 0; day < length(month); day++) {
                double fromMiddle = day + 0.5 - length(month) / 2.0;
                int other = Math.floorMod(month + (fromMiddle < 0 ? -1 : 1), 12);
                double share = Math.abs(fromMiddle) / ((length(month) + length(other)) / 2.0);
                daily[monthStart[month] + day] = knots[month] + share * (knots[other] - knots[month]);
            }
        }
    }

    private int length(int month) {
        return monthStart[month + 1] - monthStart[month];
    }
}
