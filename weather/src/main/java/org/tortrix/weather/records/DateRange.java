package org.tortrix.weather.records;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.input.Lists;

/** The days from one date to another, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    private static final int MOST_LISTED = 6;

    public int days() {
        return (int) ChronoUnit.DAYS.between(first, last) + 1;
    }

    public Stream<LocalDate> dates() {
        return first.datesUntil(last.plusDays(1));
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    /** Joins dates in rising order into runs of consecutive days. */
    public static List<DateRange> runs(List<LocalDate> dates) {
        List<DateRange> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= dates.size(); i++) {
            if (i == dates.size() || !dates.get(i).equals(dates.get(i - 1).plusDays(1))) {
                runs.add(new DateRange(dates.get(start), dates.get(i - 1)));
                start = i;
            }
        }
        return runs;
    }

    /** The first few periods, for a message. */
    public static String list(List<DateRange> periods) {
        return Lists.first(
                MOST_LISTED, periods.stream().map(DateRange::toString).toList());
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + " to " + last;
    }
}
