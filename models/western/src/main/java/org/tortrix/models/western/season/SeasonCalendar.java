package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.PhenologyParameters;

/**
 * The day of each 20-degree-day step of one year at one elevation, with the hosts' warmth and the frosts. It depends on
 * the weather alone. At most one step falls on a day.
 */
public final class SeasonCalendar {
    /** The day of a step that the year has no room for. */
    static final int NEVER = Integer.MAX_VALUE;

    private final ParameterValues values;
    private final double[] tminC;
    private final double[] tmaxC;
    private final double offsetC;

    private final int[] days;
    private final double[] degreeDays;
    private final int[] frosts;
    /** By host, then step; summed when first needed. */
    private final double[][] hostDegreeDays = new double[Host.COUNT][];

    private final int steps;

    private int lastFrost;

    /**
     * Lays out a season.
     *
     * @param tminC at the station, for every day of the year from 1 January; likewise {@code tmaxC}
     * @param offsetC how much warmer the stand is
     */
    public SeasonCalendar(ParameterValues values, LifeCycle life, double[] tminC, double[] tmaxC, double offsetC) {
        this.values = values;
        this.tminC = tminC;
        this.tmaxC = tmaxC;
        this.offsetC = offsetC;
        days = new int[life.seasonSteps()];
        degreeDays = new double[days.length];
        frosts = new int[days.length + 1];
        steps = findSteps();
    }

    /** That of a year without days, and so without steps. */
    static SeasonCalendar empty(ParameterValues values, LifeCycle life) {
        return new SeasonCalendar(values, life, new double[0], new double[0], 0);
    }

    private int findSteps() {
        DegreeDays budworm = DegreeDays.ofBudworm(values);
        double emergenceDegreeDays = values.get(PhenologyParameters.EMERGENCE_REQUIREMENT);
        double frostC = values.get(PhenologyParameters.FROST_LIMIT);
        IntToDoubleFunction warmth = budworm.ofDays(tminC, tmaxC, offsetC);
        int step = 0;
        double sum = 0;
        for (int day = Math.max(1, budworm.firstDay(tminC.length)); day <= tminC.length && step < days.length; day++) {
            sum += warmth.applyAsDouble(day);
            if (step > 0 && tminC[day - 1] + offsetC < frostC) {
                frosts[step]++;
                lastFrost = step;
            }
            if (sum >= emergenceDegreeDays + PhenologyParameters.STEP_DEGREE_DAYS * step) {
                days[step] = day;
                degreeDays[step++] = sum;
            }
        }
        return step;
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
        return step < steps ? days[step] : NEVER;
    }

    /** DAYSJ of equation 33. */
    public int daysSinceLastStep(int step) {
        return step >= steps ? 0 : step == 0 ? 1 : days[step] - days[step - 1];
    }

    public double degreeDays(int step) {
        return degreeDays[step];
    }

    /** The frosts since the step before, this step's day included. For {@link #steps()}, those after the last step. */
    public int frostsBefore(int step) {
        return frosts[step];
    }

    /** No later step has frosts before it. */
    int lastFrost() {
        return lastFrost;
    }

    /** HDDAY of equation 11. */
    public double hostDegreeDays(int host, int step) {
        return hostDegreeDays(host)[step];
    }

    /** The same by step. The array is the calendar's own. */
    double[] hostDegreeDays(int host) {
        if (hostDegreeDays[host] == null) {
            hostDegreeDays[host] = sumHost(host);
        }
        return hostDegreeDays[host];
    }

    /** Hosts with the same rule share their sums. */
    private double[] sumHost(int host) {
        DegreeDays rule = DegreeDays.ofHost(values, host);
        double requirement = values.get(PhenologyParameters.HOST_REQUIREMENT, host);
        for (int other = 0; other < hostDegreeDays.length; other++) {
            if (hostDegreeDays[other] != null
                    && values.get(PhenologyParameters.HOST_REQUIREMENT, other) == requirement
                    && DegreeDays.ofHost(values, other).equals(rule)) {
                return hostDegreeDays[other];
            }
        }
        return sum(rule, requirement);
    }

    private double[] sum(DegreeDays rule, double requirement) {
        double[] sums = new double[days.length];
        IntToDoubleFunction warmth = rule.ofDays(tminC, tmaxC, offsetC);
        double sum = -requirement;
        int firstDay = rule.firstDay(tminC.length);
        int day = firstDay;
        for (int step = 0; step < steps; step++) {
            for (; day <= days[step]; day++) {
                sum += warmth.applyAsDouble(day);
            }
            sums[step] = day > firstDay ? Shares.atLeastNone(sum) : 0;
        }
        Arrays.fill(sums, steps, sums.length, steps > 0 ? sums[steps - 1] : 0);
        return sums;
    }
}
