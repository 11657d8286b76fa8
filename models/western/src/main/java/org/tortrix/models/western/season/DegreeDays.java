package org.tortrix.models.western.season;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.equations.PhenologyEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.OperationalParameters;
import org.tortrix.models.western.parameters.PhenologyParameters;

/**
 * A rule for summing warmth (equations 9 and 10).
 *
 * @param startDay the first day that counts, as the day of a common year
 * @param overCurve whether a day counts hour by hour, so that a cold day's warm afternoon adds something
 */
public record DegreeDays(int startDay, double lowerC, double upperC, boolean overCurve) {
    private static final int LAST_OF_FEBRUARY = 59;

    private static final int HOURS = 12;
    /** The middle of each hour of a cosine's rise from 0 to 1. Its fall meets the same values. */
    private static final double[] RISE = IntStream.range(0, HOURS)
            .mapToDouble(hour -> (1 - StrictMath.cos(Math.PI * (hour + 0.5) / HOURS)) / 2)
            .toArray();

    public static DegreeDays ofBudworm(ParameterValues values) {
        return new DegreeDays(
                values.whole(PhenologyParameters.BUDWORM_START),
                values.get(PhenologyParameters.BUDWORM_LOW),
                values.get(PhenologyParameters.BUDWORM_HIGH),
                values.isOn(OperationalParameters.DAILY_CURVE));
    }

    public static DegreeDays ofHost(ParameterValues values, int host) {
        return new DegreeDays(
                (int) values.get(PhenologyParameters.HOST_START, host),
                values.get(PhenologyParameters.HOST_LOW, host),
                values.get(PhenologyParameters.HOST_HIGH, host),
                values.isOn(OperationalParameters.DAILY_CURVE));
    }

    /** The day of the year that has the start's calendar date, in a year of 365 or 366 days. */
    public int firstDay(int daysInYear) {
        return startDay > LAST_OF_FEBRUARY ? startDay + daysInYear - 365 : startDay;
    }

    /** A day without temperatures has none. */
    public double ofDay(double tminC, double tmaxC) {
        if (!overCurve) {
            return known(PhenologyEquations.degreeDays(tminC, tmaxC, lowerC, upperC));
        }
        double sum = 0;
        for (double share : RISE) {
            sum += ofHour(share, tminC, tmaxC);
        }
        return known(sum);
    }

    /** The same by day of the year, from the {@link #firstDay} on, where it is so much warmer than at the station. */
    IntToDoubleFunction ofDays(double[] tminC, double[] tmaxC, double offsetC) {
        if (!overCurve) {
            return day -> ofDay(tminC[day - 1] + offsetC, tmaxC[day - 1] + offsetC);
        }
        // An hour of all days is one loop of vector instructions.
        double[] warmth = new double[tminC.length];
        for (double share : RISE) {
            addHour(share, warmth, Math.max(0, firstDay(tminC.length) - 1), tminC, tmaxC, offsetC);
        }
        return day -> known(warmth[day - 1]);
    }

    private static double known(double warmth) {
        return Double.isNaN(warmth) ? 0 : warmth;
    }

    private void addHour(double share, double[] warmth, int from, double[] tminC, double[] tmaxC, double offsetC) {
        for (int day = from; day < warmth.length; day++) {
            warmth[day] += ofHour(share, tminC[day] + offsetC, tmaxC[day] + offsetC);
        }
    }

    /** One hour's part in the day's mean of (temperature held between the thresholds) − lower threshold. */
    private double ofHour(double share, double tminC, double tmaxC) {
        return Shares.atLeastNone(Math.min(tminC + share * (tmaxC - tminC), upperC) - lowerC) * (1.0 / HOURS);
    }
}
