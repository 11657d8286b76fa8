package org.tortrix.weather.records;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;

/** GHCN-Daily's fixed-width {@code .dly}: a line for each month and element, with 31 values and their flags. */
final class GhcnDly {
    private static final Pattern START = Pattern.compile("[A-Za-z]{2}[\\w-]{9}\\d{6}[A-Za-z][\\w*]{3}[ \\d-]{4}\\d");
    private static final int FIRST_VALUE = 21;
    private static final int GROUP_WIDTH = 8;
    private static final int VALUE_WIDTH = 5;
    private static final int MISSING = -9999;

    private GhcnDly() {}

    static boolean recognises(String text) {
        return text.lines().limit(20).anyMatch(line -> START.matcher(line).lookingAt());
    }

    /** The element of a GHCN-Daily code, if it is one that we read. */
    static @Nullable Element element(String code) {
        return switch (code.toUpperCase(Locale.ROOT)) {
            case "TMIN" -> Element.TMIN;
            case "TMAX" -> Element.TMAX;
            case "PRCP" -> Element.PRECIPITATION;
            default -> null;
        };
    }

    static List<Readings> read(InputFile file, String text) {
        Map<String, Readings> stations = new LinkedHashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!START.matcher(line).lookingAt()) {
                if (line.isBlank() || line.startsWith("#") || stations.isEmpty()) {
                    continue;
                }
                throw new InputException(
                        file.line(i + 1),
                        "found " + Spelling.quote(line) + "; expected a station, year, month, element and 31 values");
            }
            Readings readings =
                    stations.computeIfAbsent(line.substring(0, 11), id -> Readings.ghcn(file, "GHCN-Daily (.dly)", id));
            Element element = element(line.substring(17, FIRST_VALUE));
            if (element != null) {
                readMonth(line, i + 1, element, readings);
            }
        }
        return List.copyOf(stations.values());
    }

    private static void readMonth(String line, int number, Element element, Readings readings) {
        int month = Integer.parseInt(line, 15, 17, 10);
        if (month < 1 || month > 12) {
            throw new InputException(readings.file.line(number), "found the month " + month + "; expected 1 to 12");
        }
        Supplier<Place> place = () -> readings.file.line(number);
        LocalDate first = LocalDate.of(Integer.parseInt(line, 11, 15, 10), month, 1);
        for (int day = 0; day < first.lengthOfMonth(); day++) {
            int at = FIRST_VALUE + day * GROUP_WIDTH;
            int value = value(line, at, first.plusDays(day), readings.file, number);
            int qualityFlag = at + VALUE_WIDTH + 1;
            if (value == MISSING) {
                continue;
            }
            boolean isFlagged = qualityFlag < line.length() && line.charAt(qualityFlag) != ' ';
            readings.add(first.toEpochDay() + day, element, value, isFlagged, place);
        }
    }

    private static int value(String line, int at, LocalDate date, InputFile file, int number) {
        if (line.length() < at + VALUE_WIDTH) {
            throw new InputException(
                    file.line(number), "the line ends before the value of " + date + "; was the download cut off?");
        }
        String field = line.substring(at, at + VALUE_WIDTH);
        try {
            return Integer.parseInt(field.strip());
        } catch (NumberFormatException e) {
            throw new InputException(
                    file.line(number),
                    "found " + Spelling.quote(field) + " for " + date + "; expected a whole number of tenths");
        }
    }
}
