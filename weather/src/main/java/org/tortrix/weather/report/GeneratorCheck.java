package org.tortrix.weather.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.TextTable;
import org.tortrix.weather.StationYears;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.records.DailyRecord;

/** Generated weather beside the record that it should resemble. */
public record GeneratorCheck(WeatherStatistics observed, WeatherStatistics generated) {
    /** Enough for chance to move a monthly mean by about 0.05 °C, and the spread of the seasons by about 1%. */
    private static final int YEARS = 4000;

    private static final int FEWEST_SEASONS = 10;

    public static GeneratorCheck of(DailyRecord record, Climate climate) {
        return new GeneratorCheck(
                WeatherStatistics.of(new StationYears(record)), WeatherStatistics.of(climate, YEARS, 1));
    }

    /** The largest difference among the 24 monthly means of the minimum and the maximum. */
    public double largestMonthlyMissC() {
        return IntStream.range(0, 12)
                .mapToDouble(m -> Math.max(
                        Math.abs(generated.tminC(m) - observed.tminC(m)),
                        Math.abs(generated.tmaxC(m) - observed.tmaxC(m))))
                .max()
                .orElseThrow();
    }

    public Report report(String place) {
        List<String> answer = new ArrayList<>();
        answer.add("Over " + Numbers.fixed(YEARS, 0)
                + " synthetic years, no monthly mean temperature differs from the record's by more than "
                + Numbers.fixed(largestMonthlyMissC(), 2) + " °C.");
        if (!Double.isNaN(generated.wetDaysAYear())) {
            answer.add("Wet days a year: " + pair(observed.wetDaysAYear(), generated.wetDaysAYear(), 1) + ".");
        }
        StatisticalSummary seen = observed.seasonDegreeDays();
        StatisticalSummary made = generated.seasonDegreeDays();
        answer.add(
                seen.getN() < FEWEST_SEASONS
                        ? "With " + Numbers.count(seen.getN(), "complete season")
                                + ", the record is too short to show how much seasons differ,"
                                + " and its means may not be typical."
                        : "Degree-days above 5.5 °C from April to July: " + pair(seen.getMean(), made.getMean(), 0)
                                + ". Their standard deviation between years: "
                                + pair(seen.getStandardDeviation(), made.getStandardDeviation(), 1) + ".");
        TextTable table = new TextTable(
                "Monthly means, observed and generated",
                List.of(
                        "Month",
                        "Min °C",
                        "generated",
                        "Max °C",
                        "generated",
                        "Wet days",
                        "generated",
                        "Precip. mm",
                        "generated"),
                IntStream.range(0, 12).mapToObj(this::row).toList());
        return new Report("The weather generator for " + place, answer, Optional.of(table), List.of());
    }

    private List<String> row(int m) {
        return List.of(
                Months.NAMES.get(m),
                Months.cell(observed.tminC(m), 2),
                Months.cell(generated.tminC(m), 2),
                Months.cell(observed.tmaxC(m), 2),
                Months.cell(generated.tmaxC(m), 2),
                Months.cell(observed.wetDays(m), 1),
                Months.cell(generated.wetDays(m), 1),
                Months.cell(observed.precipMm(m), 0),
                Months.cell(generated.precipMm(m), 0));
    }

    private static String pair(double seen, double made, int decimals) {
        return Numbers.fixed(seen, decimals) + " observed, " + Numbers.fixed(made, decimals) + " generated"
                + (seen > 0 ? String.format(Locale.ROOT, " (%+.1f%%)", 100 * (made / seen - 1)) : "");
    }
}
