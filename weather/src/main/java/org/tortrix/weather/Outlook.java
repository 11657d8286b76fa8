package org.tortrix.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.result.Note;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;

/**
 * The ways in which one season may go: the days observed so far, completed by each of many other seasons.
 *
 * @param members equally likely seasons at the station; a single one if every day is known
 * @param lastObserved the last day of the season that was observed, if any was
 * @param gaps the runs of days before that which the record lacks, and which were completed too
 * @param completion where the unknown days come from, in words; empty if they were not needed
 */
public record Outlook(
        String place,
        int year,
        OptionalDouble elevationM,
        List<WeatherYear> members,
        Optional<LocalDate> lastObserved,
        List<DateRange> gaps,
        String completion,
        List<Note> notes) {
    /**
     * Which season is wanted, and how to complete it.
     *
     * @param asOf the last day whose observations may be used
     * @param stationElevationM in place of the one that the weather gives
     * @param climate what to complete the season from, if not the same weather's other years
     * @param prefersGenerated whether to use the generator even where there are enough past years
     */
    public record Options(
            int year,
            Optional<LocalDate> asOf,
            OptionalDouble stationElevationM,
            Optional<WeatherInput> climate,
            boolean prefersGenerated,
            double warmingC,
            long seed) {
        /** All that is known of a year, completed from the same weather. */
        public static Options of(int year) {
            return new Options(year, Optional.empty(), OptionalDouble.empty(), Optional.empty(), false, 0, 1);
        }

        /** The season of that day, as it looked at its end. */
        public Options until(LocalDate day) {
            return new Options(
                    day.getYear(), Optional.of(day), stationElevationM, climate, prefersGenerated, warmingC, seed);
        }
    }

    /**
     * Completes a season. Nothing is completed if the observed days already reach the season's {@link Season#ending}.
     *
     * @param lapseCPerKm brings another station's climate, and the ending's sites, to their elevations
     */
    public static Outlook of(WeatherInput weather, Season season, double lapseCPerKm, Options options) {
        OptionalDouble elevationM =
                options.stationElevationM.isPresent() ? options.stationElevationM : weather.elevationM();
        List<Note> notes = new ArrayList<>();
        WeatherYear known = known(weather, season, options, notes).warmer(options.warmingC);
        DateRange days = season.in(options.year);
        Map<Boolean, List<LocalDate>> isKnown =
                days.dates().collect(Collectors.partitioningBy(date -> isKnown(known, date.getDayOfYear() - 1)));
        Optional<LocalDate> last =
                isKnown.getOrDefault(true, List.of()).stream().max(Comparator.naturalOrder());
        List<LocalDate> unknown = isKnown.getOrDefault(false, List.of());
        DoubleUnaryOperator offsetC = siteM -> Weather.offsetC(lapseCPerKm, elevationM.orElse(siteM), siteM);
        if (unknown.isEmpty() || season.ending().isOverBy(known, unknown.get(0).getDayOfYear() - 1, offsetC)) {
            return new Outlook(weather.label(), options.year, elevationM, List.of(known), last, List.of(), "", notes);
        }
        Donors donors = Donors.of(options.climate.orElse(weather), season, options);
        notes.addAll(donors.notes());
        double shiftC = options.warmingC;
        if (options.climate.isPresent()
                && elevationM.isPresent()
                && donors.elevationM().isPresent()) {
            shiftC -= offsetC.applyAsDouble(donors.elevationM().getAsDouble());
        } else if (options.climate.isPresent()) {
            notes.add(Note.warning("The two stations' elevations are not both known, so the season is completed with"
                    + " the temperatures of " + options.climate.get().label() + " as they are."));
        }
        double donorShiftC = shiftC;
        return new Outlook(
                weather.label(),
                options.year,
                elevationM,
                donors.seasons().stream()
                        .map(donor -> known.completedBy(donor.warmer(donorShiftC)))
                        .toList(),
                last,
                DateRange.runs(unknown.stream()
                        .filter(date -> last.filter(date::isBefore).isPresent())
                        .toList()),
                donors.words(),
                notes);
    }

    private static boolean isKnown(WeatherYear year, int index) {
        return !Double.isNaN(year.tminC()[index] + year.tmaxC()[index]);
    }

    /** The year's observed days. They are cut before gaps are interpolated, so that no later day leaks in. */
    private static WeatherYear known(WeatherInput weather, Season season, Options options, List<Note> notes) {
        DateRange year = Season.WHOLE_YEAR.in(options.year);
        if (weather instanceof WeatherInput.Observed observed) {
            DailyRecord record = observed.years().record();
            if (year.last().isBefore(record.period().first())) {
                throw new InputException(
                        record.origin().place(), "has no day of " + options.year + "; it runs from " + record.period());
            }
            notes.addAll(record.origin().notes());
            DateRange usable = new DateRange(year.first(), options.asOf.orElse(year.last()));
            if (!usable.first().isAfter(record.period().last())
                    && !usable.last().isBefore(record.period().first())) {
                StationYears cut = new StationYears(record.within(usable));
                cut.interpolationNote(Stream.of(season.in(options.year))).ifPresent(notes::add);
                return cut.year(options.year);
            }
        }
        double[] nothing = new double[year.days()];
        Arrays.fill(nothing, Double.NaN);
        return new WeatherYear(options.year, nothing, nothing);
    }
}
