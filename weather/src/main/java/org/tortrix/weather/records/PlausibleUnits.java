package org.tortrix.weather.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;

/** The units in which a file's temperatures could be those of a place where trees grow. */
final class PlausibleUnits {
    private static final double HOTTEST_DAY_C = 50;
    private static final double HOTTEST_NIGHT_C = 37;
    private static final double COLDEST_NIGHT_C = -62;
    /** No climate has a wider usual range between a day's minimum and its maximum. */
    private static final double WIDEST_RANGE_C = 25;

    private static final double NARROWEST_RANGE_C = 2.5;
    /** The share of values at each end that may be errors. */
    private static final double STRAY = 0.01;

    private final double[] minima;
    private final double[] maxima;
    private final double leastWarmestC;
    private final boolean isWhole;

    PlausibleUnits(Readings readings) {
        minima = readings.sorted(Element.TMIN);
        maxima = readings.sorted(Element.TMAX);
        isWhole = isWhole(minima) && isWhole(maxima);
        int growingDays = 0;
        int summerDays = 0;
        for (Readings.Value value : readings.values) {
            if (value.element() == Element.TMAX) {
                int month = LocalDate.ofEpochDay(value.epochDay()).getMonthValue();
                growingDays += month >= 4 && month <= 10 ? 1 : 0;
                summerDays += month >= 5 && month <= 9 ? 1 : 0;
            }
        }
        leastWarmestC = leastWarmestC(growingDays, summerDays);
    }

    static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    boolean isWhole() {
        return isWhole;
    }

    boolean isEmpty() {
        return minima.length == 0 || maxima.length == 0;
    }

    /** Celsius, Fahrenheit or both; only if neither fits, one of the rarer units. */
    List<TemperatureUnit> list() {
        List<TemperatureUnit> usual = Stream.of(TemperatureUnit.CELSIUS, TemperatureUnit.FAHRENHEIT)
                .filter(this::allows)
                .toList();
        return usual.isEmpty()
                ? Stream.of(TemperatureUnit.TENTHS_CELSIUS, TemperatureUnit.KELVIN)
                        .filter(this::allows)
                        .toList()
                : usual;
    }

    boolean allows(TemperatureUnit unit) {
        double warmestC = unit.toCelsius(quantile(maxima, 1 - STRAY));
        double rangeC = unit.toCelsius(quantile(maxima, 0.5)) - unit.toCelsius(quantile(minima, 0.5));
        return warmestC <= HOTTEST_DAY_C
                && warmestC >= leastWarmestC
                && unit.toCelsius(quantile(minima, 1 - STRAY)) <= HOTTEST_NIGHT_C
                && unit.toCelsius(quantile(minima, STRAY)) >= COLDEST_NIGHT_C
                && rangeC <= WIDEST_RANGE_C
                && (unit != TemperatureUnit.TENTHS_CELSIUS || (isWhole && rangeC >= NARROWEST_RANGE_C));
    }

    /** For a message. */
    String span() {
        return Numbers.brief(minima[0]) + " to " + Numbers.brief(maxima[maxima.length - 1]);
    }

    /** How warm the warmest days must be, given how many lie in April to October and in May to September. Assumed. */
    private static double leastWarmestC(long growingDays, long summerDays) {
        if (growingDays >= 150) {
            return 12;
        }
        if (summerDays >= 45) {
            return 5;
        }
        return summerDays >= 1 || growingDays >= 15 ? 0 : Double.NEGATIVE_INFINITY;
    }

    /** The code -99 is left out, as it is a temperature only in tenths. */
    private static double quantile(double[] sorted, double share) {
        int first = 0;
        while (first < sorted.length - 1 && sorted[first] == -99) {
            first++;
        }
        return sorted[first + (int) Math.round(share * (sorted.length - 1 - first))];
    }
}
