package org.tortrix.weather;

import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.ShortGaps;

/** Whole observed years drawn at random, with replacement, from those whose season has no long gap. */
final class DrawnYears implements Supply {
    private static final int A_COMMON_YEAR = 2001;
    private static final int A_LEAP_YEAR = 2004;
    /** Fewer years show little of how seasons differ. */
    private static final int FEW_YEARS = 10;

    private final List<WeatherYear> asCommon;
    private final List<WeatherYear> asLeap;
    private final List<Note> notes;

    DrawnYears(StationYears station, Season season) {
        List<WeatherYear> pool = station.complete(season);
        DailyRecord.Origin origin = station.record().origin();
        if (pool.isEmpty()) {
            DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);
            throw new InputException(
                    origin.place(),
                    "has no year to draw: none has temperatures from " + day.format(season.first()) + " to "
                            + day.format(season.last()) + " without a gap of more than " + ShortGaps.LONGEST_DAYS
                            + " days");
        }
        asCommon = pool.stream().map(year -> year.asYear(A_COMMON_YEAR)).toList();
        asLeap = pool.stream().map(year -> year.asYear(A_LEAP_YEAR)).toList();
        List<Note> all = new ArrayList<>(origin.notes());
        all.add(new Note(
                pool.size() < FEW_YEARS,
                "Each year's weather is drawn at random from the " + Numbers.count(pool.size(), "complete season")
                        + " in " + origin.fileName() + " ("
                        + new YearRange(
                                pool.get(0).year(), pool.get(pool.size() - 1).year()) + ")."));
        station.interpolationNote(pool.stream().map(year -> season.in(year.year())))
                .ifPresent(all::add);
        notes = List.copyOf(all);
    }

    @Override
    public WeatherYear year(RandomStreams random, int year) {
        List<WeatherYear> pool = Year.isLeap(year) ? asLeap : asCommon;
        return pool.get(random.stream("observed year", "", year).nextInt(pool.size()))
                .asYear(year);
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }
}
