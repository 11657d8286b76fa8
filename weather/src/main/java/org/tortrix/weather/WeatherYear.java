package org.tortrix.weather;

import java.time.MonthDay;
import java.time.Year;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * One year's days at the station. Index 0 is 1 January. The arrays may be shared by replicates and threads, and must
 * not be written to; only the days of the prepared {@link Season} are sure to hold values.
 */
public final class WeatherYear {
    private final int year;
    private final double[] tminC;
    private final double[] tmaxC;
    private final Supplier<double[]> precipMm;

    /** A year whose precipitation is unknown. */
    public WeatherYear(int year, double[] tminC, double[] tmaxC) {
        this(
                year,
                tminC,
                tmaxC,
                () -> DoubleStream.generate(() -> Double.NaN)
                        .limit(length(year))
                        .toArray());
    }

    WeatherYear(int year, double[] tminC, double[] tmaxC, Supplier<double[]> precipMm) {
        if (tminC.length != length(year) || tmaxC.length != length(year)) {
            throw new IllegalArgumentException(year + " has " + length(year) + " days");
        }
        this.year = year;
        this.tminC = tminC;
        this.tmaxC = tmaxC;
        this.precipMm = precipMm;
    }

    /** The number of days in a year. */
    public static int length(int year) {
        return Year.isLeap(year) ? 366 : 365;
    }

    public int year() {
        return year;
    }

    public int length() {
        return tminC.length;
    }

    public double[] tminC() {
        return tminC;
    }

    public double[] tmaxC() {
        return tmaxC;
    }

    /** NaN where it is unknown. Generated amounts are made only when asked for, anew at each call. */
    public double[] precipMm() {
        return precipMm.get();
    }

    /** Counted from 1, so one more than the day's index. */
    public int dayOfYear(MonthDay day) {
        return day.atYear(year).getDayOfYear();
    }

    /** The first of these days of the year that lacks a temperature, or {@code lastDay + 1}. */
    public int firstMissingDay(int firstDay, int lastDay) {
        int day = firstDay;
        while (day <= lastDay && !Double.isNaN(tminC[day - 1] + tmaxC[day - 1])) {
            day++;
        }
        return day;
    }

    /** The same dates in another year: 29 February is dropped, or repeats the 28th. */
    public WeatherYear asYear(int other) {
        int days = length(other);
        return new WeatherYear(other, redated(tminC, days), redated(tmaxC, days), () -> redated(precipMm(), days));
    }

    /** This year with its missing days taken from another. Where one temperature is known, the other keeps the donor's range from it. */
    WeatherYear completedBy(WeatherYear donor) {
        double[] lowC = tminC.clone();
        double[] highC = tmaxC.clone();
        for (int day = 0; day < lowC.length; day++) {
            double rangeC = donor.tmaxC[day] - donor.tminC[day];
            if (Double.isNaN(highC[day])) {
                highC[day] = Double.isNaN(lowC[day]) ? donor.tmaxC[day] : lowC[day] + rangeC;
            }
            if (Double.isNaN(lowC[day])) {
                lowC[day] = highC[day] - rangeC;
            }
        }
        return new WeatherYear(year, lowC, highC, precipMm);
    }

    WeatherYear warmer(double byC) {
        double[] lowC = new double[tminC.length];
        double[] highC = new double[tmaxC.length];
        for (int day = 0; day < lowC.length; day++) {
            lowC[day] = tminC[day] + byC;
            highC[day] = tmaxC[day] + byC;
        }
        return new WeatherYear(year, lowC, highC, precipMm);
    }

    private static double[] redated(double[] values, int days) {
        if (values.length == days) {
            return values;
        }
        int toFebruary28 = 59;
        double[] moved = new double[days];
        System.arraycopy(values, 0, moved, 0, toFebruary28);
        moved[toFebruary28] = values[toFebruary28 - 1];
        int fromMarch = 365 - toFebruary28;
        System.arraycopy(values, values.length - fromMarch, moved, days - fromMarch, fromMarch);
        return moved;
    }
}
