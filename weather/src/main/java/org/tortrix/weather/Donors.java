package org.tortrix.weather;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.weather.generator.BuiltInStation;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.generator.Generator;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;

/**
 * Whole seasons that lend their days to one that is not yet known.
 *
 * @param words what they are, as in "the 30 nearest complete years of the record"
 */
record Donors(List<WeatherYear> seasons, OptionalDouble elevationM, String words, List<Note> notes) {
    /** The length of a climate normal: more years would reach into another climate. */
    private static final int MOST_PAST_YEARS = 30;
    /** Fewer past years cannot mark the ends of an 80% range. */
    private static final int FEWEST_PAST_YEARS = 10;

    private static final int GENERATED_YEARS = 500;

    /** Past years other than the one wanted, if the weather has enough of them; otherwise generated ones. */
    static Donors of(WeatherInput weather, Season season, Outlook.Options options) {
        int year = options.year();
        if (!(weather instanceof WeatherInput.Observed observed)) {
            return generated(weather.climate(), season, options, List.of());
        }
        List<WeatherYear> past = observed.years().complete(season).stream()
                .filter(each -> each.year() != year)
                .sorted(Comparator.comparingInt(each -> Math.abs(each.year() - year)))
                .limit(MOST_PAST_YEARS)
                .toList();
        if (past.size() >= FEWEST_PAST_YEARS && !options.prefersGenerated()) {
            IntSummaryStatistics span =
                    past.stream().mapToInt(WeatherYear::year).summaryStatistics();
            return new Donors(
                    past.stream().map(each -> each.asYear(year)).toList(),
                    weather.elevationM(),
                    past.size() + " other years at " + weather.label() + ", from " + span.getMin() + " to "
                            + span.getMax(),
                    List.of());
        }
        List<Note> notes = past.size() >= FEWEST_PAST_YEARS
                ? List.of()
                : List.of(Note.warning("The generator was fitted to a record with only "
                        + Numbers.count(past.size(), "other complete season")
                        + ", which may not be typical; the true range is wider than the one shown."));
        return generated(climate(observed, season.in(year)), season, options, notes);
    }

    /** The wanted season takes no part in the fit. A record too short to fit may be that of a built-in station. */
    private static Climate climate(WeatherInput.Observed observed, DateRange wanted) {
        DailyRecord record = observed.years().record();
        try {
            return Weather.fit(record.without(wanted));
        } catch (InputException tooShort) {
            return BuiltInStation.withGhcnId(record.origin().station().id())
                    .map(BuiltInStation::climate)
                    .orElseThrow(() -> new InputException(
                            record.origin().place(),
                            "runs from " + record.period() + ", too short to show how the season of "
                                    + wanted.first().getYear()
                                    + " may go on. Name a longer record, a weather fit or a CLIGEN file with --climate, or the"
                                    + " nearest built-in station with --station"));
        }
    }

    private static Donors generated(Climate climate, Season season, Outlook.Options options, List<Note> notes) {
        WeatherSource source = WeatherSource.generated(new Generator(climate), season);
        return new Donors(
                IntStream.rangeClosed(1, GENERATED_YEARS)
                        .mapToObj(
                                replicate -> source.year(new RandomStreams(options.seed(), replicate), options.year()))
                        .toList(),
                climate.elevationM(),
                GENERATED_YEARS + " synthetic seasons generated for " + climate.name(),
                notes);
    }
}
