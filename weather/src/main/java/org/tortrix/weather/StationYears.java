package org.tortrix.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.result.Note;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.records.Element;

/** A record cut into calendar years, with its short gaps interpolated. Immutable. */
public final class StationYears {
    private final DailyRecord asRead;
    private final DailyRecord interpolated;
    private final YearRange range;
    private final List<WeatherYear> years = new ArrayList<>();

    public StationYears(DailyRecord record) {
        asRead = record;
        interpolated = record.interpolated();
        range = new YearRange(
                record.period().first().getYear(), record.period().last().getYear());
        for (int year = range.from(); year <= range.to(); year++) {
            DateRange days = Season.WHOLE_YEAR.in(year);
            double[] precipMm = record.values(Element.PRECIPITATION, days);
            years.add(new WeatherYear(
                    year,
                    interpolated.values(Element.TMIN, days),
                    interpolated.values(Element.TMAX, days),
                    () -> precipMm));
        }
    }

    /** The days as they were read. */
    public DailyRecord record() {
        return asRead;
    }

    /** The years of which the record has at least a part. */
    public YearRange range() {
        return range;
    }

    /** A year within the range, with NaN in its long gaps. */
    public WeatherYear year(int year) {
        return years.get(year - range.from());
    }

    /** The years that have both temperatures on every day of the season. */
    public List<WeatherYear> complete(Season season) {
        return years.stream()
                .filter(year -> {
                    int lastDay = year.dayOfYear(season.last());
                    return year.firstMissingDay(year.dayOfYear(season.first()), lastDay) > lastDay;
                })
                .toList();
    }

    /** The days of a period that still lack a temperature. */
    public List<LocalDate> missing(DateRange period) {
        return period.dates()
                .filter(date -> !interpolated.hasTemperatures(date))
                .toList();
    }

    /** What a day of a filled record is: observed, interpolated or synthetic. */
    public String origin(LocalDate date) {
        return asRead.hasTemperatures(date)
                ? "observed"
                : interpolated.hasTemperatures(date) ? "interpolated" : "synthetic";
    }

    /** Says which days of these periods were interpolated, if any were. */
    public Optional<Note> interpolationNote(Stream<DateRange> periods) {
        List<LocalDate> dates = periods.flatMap(DateRange::dates)
                .filter(date -> !asRead.hasTemperatures(date) && interpolated.hasTemperatures(date))
                .toList();
        return dates.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.info(asRead.origin().fileName() + ": interpolated the temperature on "
                        + Numbers.count(dates.size(), "day") + " (" + DateRange.list(DateRange.runs(dates)) + ")."));
    }

    /** The whole gap in which a day lies, as far as the record goes. */
    DateRange gapAround(LocalDate date) {
        DateRange all = asRead.period();
        LocalDate first = date;
        LocalDate last = date;
        while (all.contains(first.minusDays(1)) && !interpolated.hasTemperatures(first.minusDays(1))) {
            first = first.minusDays(1);
        }
        while (all.contains(last.plusDays(1)) && !interpolated.hasTemperatures(last.plusDays(1))) {
            last = last.plusDays(1);
        }
        return new DateRange(first, last);
    }
}
