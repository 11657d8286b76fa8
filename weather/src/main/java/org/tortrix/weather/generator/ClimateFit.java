package org.tortrix.weather.generator;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.records.Element;

/** Fits the generator to a record by the method of moments. Missing days are left out, never filled. */
public final class ClimateFit {
    /** The fewest days of each calendar month that a fit needs. */
    private static final int FEWEST_DAYS = 20;
    /** With fewer seasons, how much they differ is too uncertain to fit. */
    private static final int FEWEST_SEASONS = 10;

    private static final double LEAST_SEASON_COVERAGE = 0.9;
    private static final int APRIL_FIRST = 90;
    private static final int JULY_LAST = 211;
    private static final double STRONGEST_CORRELATION = 0.98;

    private final DailyRecord record;
    private final int[] monthOfDay;
    private final double[] maxAnomalyC;
    private final double[] minAnomalyC;
    private final List<Climate.Daily> tmax;
    private final List<Climate.Daily> tmin;
    private final List<Optional<Climate.Rain>> rain;
    private final List<Covariances> covariances;

    /** Mean products of the anomalies of the maximum (x) and minimum (n); a 1 marks the day after. */
    private record Covariances(double xx, double nn, double xn, double xx1, double nn1, double cross1) {}

    private ClimateFit(DailyRecord record) {
        this.record = record;
        DateRange period = record.period();
        List<LocalDate> dates = period.dates().toList();
        monthOfDay = dates.stream().mapToInt(date -> date.getMonthValue() - 1).toArray();
        maxAnomalyC = record.values(Element.TMAX, period);
        minAnomalyC = record.values(Element.TMIN, period);
        tmax = monthly(maxAnomalyC);
        tmin = monthly(minAnomalyC);
        subtractCurve(maxAnomalyC, tmax, dates);
        subtractCurve(minAnomalyC, tmin, dates);
        rain = RainFit.fit(record.values(Element.PRECIPITATION, period), monthOfDay, FEWEST_DAYS);
        covariances = IntStream.range(0, 12).mapToObj(this::covariances).toList();
    }

    /** The fitted climate, or an error if the record lacks a month. */
    public static Climate fit(DailyRecord record) {
        ClimateFit fit = new ClimateFit(record);
        double[] seasons = fit.seasonAnomaliesC();
        if (seasons.length < FEWEST_SEASONS) {
            return fit.climate(
                    BuiltInStation.typicalYearSdC(),
                    "; year_sd_c is assumed (the mean of the built-in records), since fewer than " + FEWEST_SEASONS
                            + " seasons cannot show it");
        }
        double observed = StatUtils.variance(seasons);
        UnivariateFunction excess = yearSdC ->
                new TemperaturePlan(fit.climate(yearSdC, ""), false).varianceOfMean(APRIL_FIRST, JULY_LAST) - observed;
        double yearSdC =
                excess.value(0) >= 0 ? 0 : new BrentSolver(1e-6).solve(200, excess, 0, Math.sqrt(observed) + 1e-3);
        return fit.climate(yearSdC, "");
    }

    private Climate climate(double yearSdC, String remark) {
        List<Climate.Month> months = IntStream.range(0, 12)
                .mapToObj(m -> new Climate.Month(
                        tmax.get(m), tmin.get(m), memory(covariances.get(m), yearSdC * yearSdC), rain.get(m)))
                .toList();
        return new Climate(
                record.label(),
                "Fitted to " + record.origin().fileName() + ", " + record.period() + remark,
                record.origin().station().elevationM(),
                yearSdC,
                months);
    }

    /** The year's anomaly adds its variance to every covariance, so it is taken from each. */
    private static Climate.Memory memory(Covariances c, double yearVariance) {
        double maxVariance = c.xx - yearVariance;
        double minVariance = c.nn - yearVariance;
        if (!(maxVariance > 0 && minVariance > 0)) {
            return new Climate.Memory(0, 0, 0);
        }
        double scale = Math.sqrt(maxVariance * minVariance);
        double correlation = limited((c.xn - yearVariance) / scale);
        double own = ((c.xx1 - yearVariance) / maxVariance + (c.nn1 - yearVariance) / minVariance) / 2;
        double cross = (c.cross1 - yearVariance) / scale;
        return new Climate.Memory(
                correlation, limited((own + cross) / (1 + correlation)), limited((own - cross) / (1 - correlation)));
    }

    private static double limited(double correlation) {
        return Double.isNaN(correlation)
                ? 0
                : Math.max(-STRONGEST_CORRELATION, Math.min(STRONGEST_CORRELATION, correlation));
    }

    private List<Climate.Daily> monthly(double[] valuesC) {
        List<Climate.Daily> months = new ArrayList<>();
        for (int m = 0; m < 12; m++) {
            double[] days = days(m).mapToDouble(day -> valuesC[day])
                    .filter(Double::isFinite)
                    .toArray();
            if (days.length < FEWEST_DAYS) {
                throw new InputException(
                        record.origin().place(),
                        "has temperatures for " + Numbers.count(days.length, "day") + " of "
                                + java.time.Month.of(m + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " in "
                                + record.period() + "; fitting the weather generator needs at least " + FEWEST_DAYS
                                + " of every month");
            }
            months.add(new Climate.Daily(StatUtils.mean(days), Math.sqrt(StatUtils.variance(days))));
        }
        return months;
    }

    private static void subtractCurve(double[] valuesC, List<Climate.Daily> months, List<LocalDate> dates) {
        double[] means = months.stream().mapToDouble(Climate.Daily::meanC).toArray();
        SeasonalCurve common = new SeasonalCurve(means, false);
        SeasonalCurve leap = new SeasonalCurve(means, true);
        for (int day = 0; day < valuesC.length; day++) {
            LocalDate date = dates.get(day);
            valuesC[day] -= (date.isLeapYear() ? leap : common).daily[date.getDayOfYear() - 1];
        }
    }

    private Covariances covariances(int month) {
        double[] x = maxAnomalyC;
        double[] n = minAnomalyC;
        return new Covariances(
                meanProduct(month, x, x, 0),
                meanProduct(month, n, n, 0),
                meanProduct(month, x, n, 0),
                meanProduct(month, x, x, 1),
                meanProduct(month, n, n, 1),
                (meanProduct(month, x, n, 1) + meanProduct(month, n, x, 1)) / 2);
    }

    private double meanProduct(int month, double[] earlier, double[] later, int lagDays) {
        double sum = 0;
        int count = 0;
        for (int day = 0; day + lagDays < later.length; day++) {
            if (monthOfDay[day] == month && !Double.isNaN(earlier[day] * later[day + lagDays])) {
                sum += earlier[day] * later[day + lagDays];
                count++;
            }
        }
        return sum / count;
    }

    /** The mean anomaly from April to July of each year that has nearly all those days. */
    private double[] seasonAnomaliesC() {
        DateRange period = record.period();
        int length = JULY_LAST - APRIL_FIRST + 1;
        DoubleStream.Builder seasons = DoubleStream.builder();
        for (int year = period.first().getYear(); year <= period.last().getYear(); year++) {
            int start = (int) ChronoUnit.DAYS.between(period.first(), LocalDate.of(year, 4, 1));
            double[] days = IntStream.range(Math.max(0, start), Math.min(monthOfDay.length, start + length))
                    .mapToDouble(day -> (maxAnomalyC[day] + minAnomalyC[day]) / 2)
                    .filter(Double::isFinite)
                    .toArray();
            if (days.length >= LEAST_SEASON_COVERAGE * length) {
                seasons.add(StatUtils.mean(days));
            }
        }
        return seasons.build().toArray();
    }

    private IntStream days(int month) {
        return IntStream.range(0, monthOfDay.length).filter(day -> monthOfDay[day] == month);
    }
}
