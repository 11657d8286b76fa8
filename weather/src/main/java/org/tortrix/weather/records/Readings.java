package org.tortrix.weather.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.result.Note;

/**
 * What a reader found for one station in one file, in the file's own units and order.
 *
 * <p>A unit stays empty where the file does not state it.
 */
final class Readings {
    /** One value of one day; {@code line} is where it stands in the file. */
    record Value(int epochDay, Element element, double amount, int line) {}

    final InputFile file;
    final String format;
    final List<Value> values = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    Station station;
    Optional<TemperatureUnit> temperatureUnit = Optional.empty();
    Optional<PrecipitationUnit> precipitationUnit = Optional.empty();
    /** How many values failed the publisher's quality checks. */
    int flagged;

    Readings(InputFile file, String format, Station station) {
        this.file = file;
        this.format = format;
        this.station = station;
    }

    /** GHCN-Daily keeps tenths of a degree Celsius and of a millimetre. */
    static Readings ghcn(InputFile file, String format, String stationId) {
        Readings readings = new Readings(file, format, new Station(stationId, "", OptionalDouble.empty()));
        readings.temperatureUnit = Optional.of(TemperatureUnit.TENTHS_CELSIUS);
        readings.precipitationUnit = Optional.of(PrecipitationUnit.TENTHS_MM);
        return readings;
    }

    void add(long epochDay, Element element, double amount, int line) {
        values.add(new Value((int) epochDay, element, amount, line));
    }
}
