package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.PhenologyParameters;

/**
 * The day of each 20-degree-day step of one year at one elevation, with the hosts' warmth and the frosts. It depends on
 * the weather alone. One thread fills it again and again.
 */
public final class SeasonCalendar {
    private final DegreeDays budworm;
    private final DegreeDays[] hosts = new DegreeDays[Host.COUNT];
    private final double[] hostRequirement;
    private final double emergenceDegreeDays;
    private final double frostC;

    private final int[] days;
    private final double[] degreeDays;
    private final int[] frosts;
    private final double[][] hostDegreeDays;
    private final boolean[] hostIsSummed = new boolean[Host.COUNT];
    private double[] tminC = {};
    private double[] tmaxC = {};
    private double offsetC;
    private int steps;

    public SeasonCalendar(ParameterValues values, LifeCycle life) {
        budworm = DegreeDays.ofBudworm(values);
        Arrays.setAll(hosts, host -> DegreeDays.ofHost(values, host));
        hostRequirement = values.all(PhenologyParameters.HOST_REQUIREMENT);
        emergenceDegreeDays = values.get(PhenologyParameters.EMERGENCE_REQUIREMENT);
        frostC = values.get(PhenologyParameters.FROST_LIMIT);
        days = new int[life.seasonSteps()];
        degreeDays = new double[days.length];
        frosts = new int[days.length + 1];
        hostDegreeDays = new double[Host.COUNT][days.length];
    }

    /**
     * Lays out a season. At most one step falls on a day.
     *
     * @param stationTminC for every day of the year, from 1 January; likewise {@code stationTmaxC}
     * @param standOffsetC how much warmer the stand is than the station
     */
    public void fill(double[] stationTminC, double[] stationTmaxC, double standOffsetC) {
        tminC = stationTminC;
        tmaxC = stationTmaxC;
        offsetC = standOffsetC;
        Arrays.fill(frosts, 0);
        Arrays.fill(hostIsSummed, false);
        int step = 0;
        double sum = 0;
        for (int day = budworm.firstDay(tminC.length); day <= tminC.length && step < days.length; day++) {
            double lowC = tminC[day - 1] + offsetC;
            sum += budworm.ofDay(lowC, tmaxC[day - 1] + offsetC);
            if (lowC < frostC && step > 0) {
                frosts[step]++;
            }
            if (sum >= emergenceDegreeDays + PhenologyParameters.STEP_DEGREE_DAYS * step) {
                days[step] = day;
                degreeDays[step++] = sum;
            }
        }
        steps = step;
    }

    /** The steps that the year has room for. */
    public int steps() {
        return steps;
    }

    /** Whether the last cohort becomes adult before the year ends. */
    public boolean isComplete() {
        return steps == days.length;
    }

    /** The day of the year, from 1. */
    public int day(int step) {
        return days[step];
    }

    /** DAYSJ of equation 33. */
    public int daysSinceLastStep(int step) {
        return step == 0 ? 1 : days[step] - days[step - 1];
    }

    public double degreeDays(int step) {
        return degreeDays[step];
    }

    /** The frosts since the step before, this step's day included. For {@link #steps()}, those after the last step. */
    public int frostsBefore(int step) {
        return frosts[step];
    }

    /** HDDAY of equation 11. */
    public double hostDegreeDays(int host, int step) {
        return hostDegreeDays(host)[step];
    }

    /** The same by step. The array is the calendar's own. */
    double[] hostDegreeDays(int host) {
        if (!hostIsSummed[host]) {
            sumHost(host);
        }
        return hostDegreeDays[host];
    }

    private void sumHost(int host) {
        DegreeDays rule = hosts[host];
        int day = rule.firstDay(tminC.length);
        double sum = -hostRequirement[host];
        for (int step = 0; step < steps; step++) {
            for (; day <= days[step]; day++) {
                sum += rule.ofDay(tminC[day - 1] + offsetC, tmaxC[day - 1] + offsetC);
            }
            hostDegreeDays[host][step] = sum > 0 ? sum : 0;
        }
        hostIsSummed[host] = true;
    }
}
