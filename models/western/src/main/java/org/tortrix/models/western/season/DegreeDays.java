package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.equations.PhenologyEquations;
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
    /** The middle of each hour of a cosine's rise from 0 to 1. Its fall meets the same values. */
    private static final double[] RISE = IntStream.range(0, 12)
            .mapToDouble(hour -> (1 - StrictMath.cos(Math.PI * (hour + 0.5) / 12)) / 2)
            .toArray();

    /** The sum of those from each hour on. */
    private static final double[] RISE_FROM = IntStream.rangeClosed(0, RISE.length)
            .mapToDouble(hour -> Arrays.stream(RISE, hour, RISE.length).sum())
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

    public double ofDay(double tminC, double tmaxC) {
        return overCurve ? ofCurve(tminC, tmaxC) : PhenologyEquations.degreeDays(tminC, tmaxC, lowerC, upperC);
    }

    /** The mean over the hours of (temperature held between the thresholds) − lower threshold. */
    private double ofCurve(double tminC, double tmaxC) {
        if (tminC >= lowerC && tmaxC <= upperC) {
            return PhenologyEquations.degreeDays(tminC, tmaxC, lowerC, upperC);
        }
        double coldestC = Math.min(tminC, tmaxC);
        double warmestC = Math.max(tminC, tmaxC);
        return meanAbove(lowerC, coldestC, warmestC) - meanAbove(Math.max(lowerC, upperC), coldestC, warmestC);
    }

    /** The mean over the hours of what the temperature has above a threshold. */
    private static double meanAbove(double thresholdC, double coldestC, double warmestC) {
        if (!(warmestC > thresholdC)) {
            return 0;
        }
        double rangeC = warmestC - coldestC;
        int coldHours = 0;
        while (coldHours < RISE.length && coldestC + RISE[coldHours] * rangeC <= thresholdC) {
            coldHours++;
        }
        return ((RISE.length - coldHours) * (coldestC - thresholdC) + RISE_FROM[coldHours] * rangeC) / RISE.length;
    }
}
