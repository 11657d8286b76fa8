package org.tortrix.weather.report;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Chart;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Scale;
import org.tortrix.core.report.Series;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.result.Note;
import org.tortrix.weather.Season;
import org.tortrix.weather.StationYears;
import org.tortrix.weather.Weather;
import org.tortrix.weather.WeatherInput;
import org.tortrix.weather.WeatherYear;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.records.ShortGaps;

/** What was understood of a weather file: its station, period, gaps and monthly means. */
public final class WeatherSummary {
    /** The months in which the budworms develop in all but the coldest places. */
    private static final Season SPRING_AND_SUMMER = new Season(MonthDay.of(4, 1), MonthDay.of(9, 30));

    private static final int MOST_GAPS_NAMED = 3;
    private static final int MOST_RUNS_NAMED = 12;

    private final StationYears station;
    private final DailyRecord record;
    private final List<DateRange> longGaps;

    private WeatherSummary(StationYears station) {
        this.station = station;
        record = station.record();
        longGaps = DateRange.runs(station.missing(record.period()));
    }

    public static Report of(WeatherInput weather) {
        return weather instanceof WeatherInput.Observed observed
                ? new WeatherSummary(observed.years()).report()
                : of(weather.climate());
    }

    private static Report of(Climate climate) {
        List<List<String>> rows = new ArrayList<>();
        for (int m = 0; m < 12; m++) {
            Climate.Month month = climate.months().get(m);
            rows.add(List.of(
                    Months.NAMES.get(m),
                    Months.cell(month.tmin().meanC(), 1),
                    Months.cell(month.tmax().meanC(), 1),
                    Months.cell(month.rain().map(rain -> 100 * rain.wetShare()).orElse(Double.NaN), 0)));
        }
        return new Report(
                "Climate of " + climate.name(),
                List.of(
                        "This file holds parameters for the weather generator, and no observed days. "
                                + elevation(climate.elevationM()),
                        "Source: " + (climate.source().isEmpty() ? "not given" : climate.source()) + "."),
                Optional.of(new TextTable("Monthly means", List.of("Month", "Min °C", "Max °C", "Wet days %"), rows)),
                List.of());
    }

    private Report report() {
        WeatherStatistics statistics = WeatherStatistics.of(station);
        List<List<String>> rows = IntStream.range(0, 12)
                .mapToObj(m -> List.of(
                        Months.NAMES.get(m),
                        Months.cell(statistics.tminC(m), 1),
                        Months.cell(statistics.tmaxC(m), 1),
                        Months.cell(statistics.precipMm(m), 0),
                        Months.cell(statistics.wetDays(m), 1)))
                .toList();
        Chart means = Chart.of(
                "Mean daily maximum and minimum",
                Scale.categories("Month", Months.NAMES),
                Scale.linear("°C"),
                List.of(Months.line("Maximum", statistics::tmaxC), Months.line("Minimum", statistics::tminC)));
        List<Report.Part> parts = new ArrayList<>(
                List.of(Report.Part.of("The record", new Block.Panels(List.of(means, coverageChart())))));
        if (!longGaps.isEmpty()) {
            parts.add(
                    Report.Part.of("Gaps", new Block.Folded("Every gap too long to interpolate", List.of(gapTable()))));
        }
        if (!record.origin().notes().isEmpty()) {
            parts.add(Report.Part.of(
                    "How it was read",
                    new Block.Bullets(
                            record.origin().notes().stream().map(Note::text).toList())));
        }
        return new Report(
                "Weather of " + record.label(),
                List.of(reading(), coverage(), seasons()),
                Optional.of(new TextTable(
                        "Monthly means", List.of("Month", "Min °C", "Max °C", "Precip. mm", "Wet days"), rows)),
                parts);
    }

    private String reading() {
        return "Format: " + record.origin().format() + ", in " + record.origin().units() + ". "
                + (record.origin().station().elevationM().isEmpty()
                                && Weather.elevationM(record).isPresent()
                        ? "The file gives no elevation, but this is a built-in station, at "
                                + Numbers.exact(Weather.elevationM(record).getAsDouble()) + " m."
                        : elevation(record.origin().station().elevationM()));
    }

    private static String elevation(OptionalDouble elevationM) {
        return elevationM.isPresent()
                ? "The station lies at " + Numbers.exact(elevationM.getAsDouble()) + " m."
                : "The station's elevation is not in the file; give it as elevation_m in a scenario.";
    }

    private String coverage() {
        DateRange period = record.period();
        int missing = record.gaps().stream().mapToInt(DateRange::days).sum();
        int left = longGaps.stream().mapToInt(DateRange::days).sum();
        String text = "It runs from " + period + ", and " + Numbers.fixed(period.days() - missing, 0) + " of its "
                + Numbers.count(period.days(), "day") + " have both temperatures.";
        if (missing > left) {
            text += " A run interpolates " + Numbers.count(missing - left, "day") + " in gaps of up to "
                    + ShortGaps.LONGEST_DAYS + " days.";
        }
        if (left > 0) {
            List<DateRange> longest = longGaps.stream()
                    .sorted(Comparator.comparingInt(DateRange::days).reversed())
                    .limit(MOST_GAPS_NAMED)
                    .toList();
            text += " That leaves " + Numbers.count(left, "day") + " in " + Numbers.count(longGaps.size(), "gap")
                    + (longGaps.size() > MOST_GAPS_NAMED ? "; the longest: " : ": ") + DateRange.list(longest)
                    + ". The generator can fill them: fill_gaps: true in a scenario, or weather generate --fill-gaps.";
        }
        return text;
    }

    private String seasons() {
        List<YearRange> runs = new ArrayList<>();
        for (WeatherYear year : station.complete(SPRING_AND_SUMMER)) {
            boolean follows = !runs.isEmpty() && runs.get(runs.size() - 1).to() == year.year() - 1;
            runs.add(new YearRange(follows ? runs.remove(runs.size() - 1).from() : year.year(), year.year()));
        }
        if (runs.isEmpty()) {
            return "No year is complete from April to September.";
        }
        return "Complete from April to September: " + (runs.size() > MOST_RUNS_NAMED ? "..., " : "")
                + runs.stream()
                        .skip(Math.max(0, runs.size() - MOST_RUNS_NAMED))
                        .map(YearRange::toString)
                        .collect(Collectors.joining(", "))
                + " (" + Numbers.count(runs.stream().mapToInt(YearRange::count).sum(), "year") + ").";
    }

    private Chart coverageChart() {
        YearRange years = station.range();
        double[] days = new double[years.count()];
        record.period().dates().filter(record::hasTemperatures).forEach(date -> days[date.getYear() - years.from()]++);
        return Chart.of(
                "Days with both temperatures",
                Scale.years(),
                Scale.linear("Days").from(0),
                List.of(Series.of("Days", Series.Style.BARS, years.positions(), days)));
    }

    private TextTable gapTable() {
        return new TextTable(
                "Days that lack a minimum, a maximum or both",
                List.of("From", "To", "Days"),
                longGaps.stream()
                        .map(gap ->
                                List.of(gap.first().toString(), gap.last().toString(), Numbers.fixed(gap.days(), 0)))
                        .toList());
    }
}
