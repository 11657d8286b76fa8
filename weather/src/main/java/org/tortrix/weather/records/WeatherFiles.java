package org.tortrix.weather.records;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;

/** Reads daily weather from a file in any known format, or from a folder of such files. */
public final class WeatherFiles {
    private WeatherFiles() {}

    public static DailyRecord read(InputFile file) {
        return read(file, ReadOptions.NONE);
    }

    public static DailyRecord read(InputFile file, ReadOptions options) {
        String text = file.text();
        Readings readings = GhcnDly.recognises(text) ? GhcnDly.read(file, text).get(0) : plain(file, text);
        return RecordBuilder.build(file, List.of(readings));
    }

    private static Readings plain(InputFile file, String text) {
        Readings readings = new Readings(file, "table", Station.UNKNOWN);
        readings.temperatureUnit = Optional.of(TemperatureUnit.CELSIUS);
        readings.precipitationUnit = Optional.of(PrecipitationUnit.MM);
        List<String> lines = text.lines().toList();
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", -1);
            for (int c = 1; c < Math.min(4, cells.length); c++) {
                OptionalDouble value = Numbers.parse(cells[c]);
                if (value.isPresent()) {
                    readings.add(
                            LocalDate.parse(cells[0]).toEpochDay(),
                            Element.values()[c - 1],
                            value.getAsDouble(),
                            i + 1);
                }
            }
        }
        return readings;
    }
}
