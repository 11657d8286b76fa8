package org.tortrix.weather;

import java.time.MonthDay;
import java.util.function.DoubleUnaryOperator;
import org.tortrix.weather.records.DateRange;

/** The days of each year that a model reads. */
public record Season(MonthDay first, MonthDay last, Ending ending) {
    public static final Season WHOLE_YEAR = new Season(MonthDay.of(1, 1), MonthDay.of(12, 31));

    /** Tells whether a model would stop reading before it meets a gap. */
    @FunctionalInterface
    public interface Ending {
        /**
         * Whether the season is over by the end of this day of the year, the last before the gap.
         *
         * @param offsetC what to add to the station's temperatures for a site's elevation
         */
        boolean isOverBy(WeatherYear year, int lastKnownDay, DoubleUnaryOperator offsetC);
    }

    public Season {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException("a season lies within one calendar year");
        }
    }

    public Season(MonthDay first, MonthDay last) {
        this(first, last, (year, lastKnownDay, offsetC) -> false);
    }

    /** A season that the weather may end early, so that a later gap is no error. */
    public Season endingWhen(Ending early) {
        return new Season(first, last, early);
    }

    public DateRange in(int year) {
        return new DateRange(first.atYear(year), last.atYear(year));
    }
}
