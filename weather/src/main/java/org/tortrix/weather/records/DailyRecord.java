package org.tortrix.weather.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.result.Note;

/** One station's days as they were read, in degrees Celsius and millimetres. A missing value is NaN. Immutable. */
public final class DailyRecord {
    private final Origin origin;
    private final LocalDate first;
    private final double[][] values;

    /**
     * Where a record comes from.
     *
     * @param format the kind of file, in words
     * @param units the units that its values were read in, in words
     * @param notes what was inferred, dropped or doubted while reading
     */
    public record Origin(Place place, String fileName, String format, String units, Station station, List<Note> notes) {
        public Origin {
            notes = List.copyOf(notes);
        }
    }

    /** Takes over one array for each {@link Element}, with a value for every day from {@code first}. */
    DailyRecord(Origin origin, LocalDate first, double[][] values) {
        this.origin = origin;
        this.first = first;
        this.values = values;
    }

    public Origin origin() {
        return origin;
    }

    /** The station's name, or else the file's. */
    public String label() {
        return origin.station().label().isEmpty()
                ? origin.fileName()
                : origin.station().label();
    }

    /** From the first day with a value to the last. */
    public DateRange period() {
        return new DateRange(first, first.plusDays(values[0].length - 1L));
    }

    /** NaN where the value is missing, and outside the period. */
    public double value(Element element, LocalDate date) {
        long day = date.toEpochDay() - first.toEpochDay();
        return day >= 0 && day < values[0].length ? values[element.ordinal()][(int) day] : Double.NaN;
    }

    /** A copy of the values of any period, NaN where there are none. */
    public double[] values(Element element, DateRange period) {
        double[] copy = new double[period.days()];
        Arrays.fill(copy, Double.NaN);
        int shift = (int) (period.first().toEpochDay() - first.toEpochDay());
        int from = Math.max(0, shift);
        int to = Math.min(values[0].length, shift + copy.length);
        if (from < to) {
            System.arraycopy(values[element.ordinal()], from, copy, from - shift, to - from);
        }
        return copy;
    }

    public boolean hasTemperatures(LocalDate date) {
        return !Double.isNaN(value(Element.TMIN, date) + value(Element.TMAX, date));
    }

    /** The runs of days that lack one temperature or both. */
    public List<DateRange> gaps() {
        return DateRange.runs(
                period().dates().filter(date -> !hasTemperatures(date)).toList());
    }

    /** The record within a period, or an error if it has no day there. */
    public DailyRecord within(DateRange wanted) {
        DateRange own = period();
        DateRange shared = new DateRange(
                wanted.first().isAfter(first) ? wanted.first() : first,
                wanted.last().isBefore(own.last()) ? wanted.last() : own.last());
        if (shared.days() < 1) {
            throw new InputException(origin.place(), "has no day in " + wanted + "; it runs from " + own);
        }
        return new DailyRecord(origin, shared.first(), copies(shared));
    }

    /** The record with every temperature of a period missing. */
    public DailyRecord without(DateRange left) {
        double[][] kept = copies(period());
        int from = (int) Math.max(0, left.first().toEpochDay() - first.toEpochDay());
        int to = (int) Math.min(values[0].length, left.last().toEpochDay() - first.toEpochDay() + 1);
        for (int element = 0; element < kept.length && from < to; element++) {
            Arrays.fill(kept[element], from, to, Double.NaN);
        }
        return new DailyRecord(origin, first, kept);
    }

    /** The record with each temperature's gaps of up to {@link ShortGaps#LONGEST_DAYS} days interpolated. */
    public DailyRecord interpolated() {
        double[][] filled = copies(period());
        ShortGaps.interpolate(filled[Element.TMIN.ordinal()], filled[Element.TMAX.ordinal()]);
        return new DailyRecord(origin, first, filled);
    }

    private double[][] copies(DateRange period) {
        return Stream.of(Element.values())
                .map(element -> values(element, period))
                .toArray(double[][]::new);
    }
}
