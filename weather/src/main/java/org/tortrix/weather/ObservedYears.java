package org.tortrix.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Problems;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.weather.generator.ClimateFit;
import org.tortrix.weather.generator.Generator;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.records.ShortGaps;

/** Each year as it was observed. On request its long gaps are filled by the generator, anew in each replicate. */
final class ObservedYears implements Supply {
    private final StationYears station;
    /** The first day of the year that is missing from each season that has a long gap. */
    private final SortedMap<Integer, Integer> firstMissingDay = new TreeMap<>();

    private final @Nullable GeneratedYears filler;
    private final List<Note> notes;

    ObservedYears(StationYears station, YearRange years, Season season, boolean fillsGaps) {
        this.station = station;
        DailyRecord record = station.record();
        if (years.from() < station.range().from()
                || years.to() > station.range().to()) {
            throw new InputException(
                    record.origin().place(),
                    "does not cover the years " + years + ": it runs from " + record.period()
                            + ". Simulate years within it, draw its years at random (draw_years: true under weather),"
                            + " or use generated weather");
        }
        List<DateRange> seasons = IntStream.rangeClosed(years.from(), years.to())
                .mapToObj(season::in)
                .toList();
        List<LocalDate> missing =
                seasons.stream().flatMap(days -> station.missing(days).stream()).toList();
        missing.forEach(date -> firstMissingDay.putIfAbsent(date.getYear(), date.getDayOfYear()));
        List<Note> all = new ArrayList<>(record.origin().notes());
        station.interpolationNote(seasons.stream()).ifPresent(all::add);
        if (fillsGaps && !missing.isEmpty()) {
            filler = new GeneratedYears(new Generator(ClimateFit.fit(record)), season.first(), season.last());
            all.add(Note.warning(record.origin().fileName() + ": filled " + Numbers.count(missing.size(), "day")
                    + " with synthetic weather, from the generator fitted to this record ("
                    + DateRange.list(DateRange.runs(missing)) + ")."));
        } else {
            filler = null;
        }
        notes = List.copyOf(all);
    }

    @Override
    public void requireCoverage(BiPredicate<WeatherYear, Integer> isOverBy) {
        if (filler != null || firstMissingDay.isEmpty()) {
            return;
        }
        Problems problems = new Problems();
        firstMissingDay.forEach((year, day) -> {
            if (!isOverBy.test(station.year(year), day - 1)) {
                problems.add(station.record().origin().place(), describeGap(LocalDate.ofYearDay(year, day)));
            }
        });
        problems.throwIfAny();
    }

    private String describeGap(LocalDate date) {
        DateRange all = station.record().period();
        String remedy = "Choose other years, or fill the days from the generator with fill_gaps: true under weather";
        if (!all.contains(date)) {
            return "runs from " + all + ", but the season of " + date.getYear() + " needs " + date + ". " + remedy;
        }
        DateRange gap = station.gapAround(date);
        return "lacks temperatures from " + gap.first() + " to " + gap.last() + " (" + Numbers.count(gap.days(), "day")
                + "), which the season needs; only gaps of up to " + ShortGaps.LONGEST_DAYS
                + " days between two observations are interpolated. " + remedy;
    }

    @Override
    public WeatherYear year(RandomStreams random, int year) {
        WeatherYear observed = station.year(year);
        return filler != null && firstMissingDay.containsKey(year) ? filled(observed, filler, random) : observed;
    }

    private static WeatherYear filled(WeatherYear observed, GeneratedYears filler, RandomStreams random) {
        WeatherYear made = filler.year(random, observed.year());
        WeatherYear whole = observed.completedBy(made);
        return new WeatherYear(observed.year(), whole.tminC(), whole.tmaxC(), () -> {
            double[] amounts = made.precipMm();
            double[] known = observed.precipMm();
            for (int day = 0; day < amounts.length; day++) {
                boolean isFilled =
                        Double.isNaN(known[day]) && Double.isNaN(observed.tminC()[day] + observed.tmaxC()[day]);
                amounts[day] = isFilled ? amounts[day] : known[day];
            }
            return amounts;
        });
    }

    @Override
    public boolean isRandom() {
        return filler != null;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }
}
