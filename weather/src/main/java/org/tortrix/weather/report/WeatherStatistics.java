package org.tortrix.weather.report;

import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.weather.Season;
import org.tortrix.weather.StationYears;
import org.tortrix.weather.WeatherSource;
import org.tortrix.weather.WeatherYear;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.generator.Generator;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.Element;

/** Monthly means and the spread of the seasons' warmth, worked out alike for observed and for generated years. */
public final class WeatherStatistics {
    /** The threshold above which the western budworm develops, and a usual one for trees. */
    private static final double BASE_C = 5.5;

    private static final MonthDay SEASON_FIRST = MonthDay.of(4, 1);
    private static final MonthDay SEASON_LAST = MonthDay.of(7, 31);
    private static final double FEBRUARY_DAYS = 28.25;

    private final Mean[] tminC = means();
    private final Mean[] tmaxC = means();
    private final Mean[] dailyMm = means();
    private final Mean[] wetShare = means();
    private final SummaryStatistics degreeDays = new SummaryStatistics();

    private WeatherStatistics() {}

    /** The means take the values as read; a season's degree-days count if its gaps are short enough to interpolate. */
    public static WeatherStatistics of(StationYears station) {
        WeatherStatistics statistics = new WeatherStatistics();
        DailyRecord record = station.record();
        record.period()
                .dates()
                .forEach(date -> statistics.addDay(
                        date.getMonthValue() - 1,
                        record.value(Element.TMIN, date),
                        record.value(Element.TMAX, date),
                        record.value(Element.PRECIPITATION, date)));
        station.complete(new Season(SEASON_FIRST, SEASON_LAST)).forEach(statistics::addSeason);
        return statistics;
    }

    /** Of so many synthetic years. */
    public static WeatherStatistics of(Climate climate, int years, long seed) {
        WeatherStatistics statistics = new WeatherStatistics();
        WeatherSource source = WeatherSource.generated(new Generator(climate), Season.WHOLE_YEAR);
        for (int number = 1; number <= years; number++) {
            WeatherYear year = source.year(new RandomStreams(seed, 1), number);
            double[] precipMm = year.precipMm();
            int day = 0;
            for (int month = 0; month < 12; month++) {
                for (int end = day + YearMonth.of(number, month + 1).lengthOfMonth(); day < end; day++) {
                    statistics.addDay(month, year.tminC()[day], year.tmaxC()[day], precipMm[day]);
                }
            }
            statistics.addSeason(year);
        }
        return statistics;
    }

    /** Months count from 0. NaN for a month without values, as in the other methods. */
    public double tminC(int month) {
        return tminC[month].getResult();
    }

    public double tmaxC(int month) {
        return tmaxC[month].getResult();
    }

    /** The mean of the days that have an amount, times the days of the month. */
    public double precipMm(int month) {
        return dailyMm[month].getResult() * days(month);
    }

    public double wetDays(int month) {
        return wetShare[month].getResult() * days(month);
    }

    public double wetDaysAYear() {
        return IntStream.range(0, 12).mapToDouble(this::wetDays).sum();
    }

    /** The degree-days above 5.5 °C from April to July, over the years. */
    public StatisticalSummary seasonDegreeDays() {
        return degreeDays.getSummary();
    }

    private void addDay(int month, double lowC, double highC, double amountMm) {
        add(tminC[month], lowC);
        add(tmaxC[month], highC);
        if (!Double.isNaN(amountMm)) {
            add(dailyMm[month], amountMm);
            add(wetShare[month], amountMm >= Generator.WET_DAY_MM ? 1 : 0);
        }
    }

    private void addSeason(WeatherYear year) {
        degreeDays.addValue(IntStream.range(year.dayOfYear(SEASON_FIRST) - 1, year.dayOfYear(SEASON_LAST))
                .mapToDouble(day -> Math.max(0, (year.tminC()[day] + year.tmaxC()[day]) / 2 - BASE_C))
                .sum());
    }

    private static void add(Mean mean, double value) {
        if (!Double.isNaN(value)) {
            mean.increment(value);
        }
    }

    private static double days(int month) {
        return month == 1 ? FEBRUARY_DAYS : java.time.Month.of(month + 1).maxLength();
    }

    private static Mean[] means() {
        Mean[] means = new Mean[12];
        Arrays.setAll(means, month -> new Mean());
        return means;
    }
}
