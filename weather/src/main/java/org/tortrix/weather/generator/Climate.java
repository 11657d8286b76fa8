package org.tortrix.weather.generator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The generator's parameters for one place.
 *
 * @param source what they were derived from, in words
 * @param yearSdC standard deviation of an anomaly that all days of a year share, which makes seasons differ between
 *     years as much as real ones do
 * @param months January to December
 */
public record Climate(String name, String source, OptionalDouble elevationM, double yearSdC, List<Month> months) {
    public Climate {
        months = List.copyOf(months);
        if (months.size() != 12) {
            throw new IllegalArgumentException("a climate has 12 months");
        }
    }

    /** One month; it has no {@code rain} if the record had no precipitation. */
    public record Month(Daily tmax, Daily tmin, Memory memory, Optional<Rain> rain) {}

    /** The mean of a month's daily values over all years, and their standard deviation about that mean. */
    public record Daily(double meanC, double sdC) {}

    /**
     * How the standardised anomalies of the maximum and minimum hang together, once the year's anomaly is taken out.
     *
     * @param correlation between the maximum and the minimum of one day
     * @param warmthPersistence between their sums on successive days
     * @param rangePersistence between their differences on successive days
     */
    public record Memory(double correlation, double warmthPersistence, double rangePersistence) {}

    /** The chances of a wet day, and the mean and standard deviation of a wet day's amount. */
    public record Rain(double wetAfterDry, double wetAfterWet, double meanMm, double sdMm) {
        /** The share of wet days to which the Markov chain settles. */
        public double wetShare() {
            return wetAfterDry == 0 ? 0 : wetAfterDry / (1 - wetAfterWet + wetAfterDry);
        }
    }

    public boolean hasRain() {
        return months.stream().allMatch(month -> month.rain().isPresent());
    }

    public Climate at(double newElevationM) {
        return new Climate(name, source, OptionalDouble.of(newElevationM), yearSdC, months);
    }

    public Climate named(String newName, String newSource) {
        return new Climate(newName, newSource, elevationM, yearSdC, months);
    }
}
