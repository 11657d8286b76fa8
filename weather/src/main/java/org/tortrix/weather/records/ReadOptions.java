package org.tortrix.weather.records;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.sheet.SheetOptions;

/**
 * What the user says of a file where the file itself leaves doubt.
 *
 * @param station the identifier or name of the station to take from a file of several
 */
public record ReadOptions(
        Optional<TemperatureUnit> temperatureUnit,
        Optional<PrecipitationUnit> precipitationUnit,
        Optional<String> station,
        SheetOptions table) {
    public static final ReadOptions NONE = new ReadOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            new SheetOptions(null, null, null, SheetOptions.Offered.AS_KEYS));

    /** How a message tells the user to give an option, as a flag or as a scenario's key. */
    String say(String key, String... values) {
        boolean isFlag = table.offered() == SheetOptions.Offered.AS_FLAGS;
        return Stream.of(values)
                .map(value -> isFlag ? "--" + key.replace('_', '-') + " " + value : "\"" + key + ": " + value + "\"")
                .collect(Collectors.joining(" or ", isFlag ? "give " : "set ", ""));
    }

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ReadOptions other
                && temperatureUnit.equals(other.temperatureUnit)
                && precipitationUnit.equals(other.precipitationUnit)
                && station.equals(other.station)
                && table.equals(other.table);
    }

    @Override
    public int hashCode() {
        return station.hashCode();
    }
}
