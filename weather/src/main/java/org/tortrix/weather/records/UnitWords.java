package org.tortrix.weather.records;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tortrix.core.sheet.Heading;

/** Reads the units that a file states, in a column's name or in the lines above the table. */
public final class UnitWords {
    private static final String DEGREES = "(?:in)?(?:deg(?:rees?|res?)?|o|a)?";
    private static final String TENTHS = "(?:tenths?(?:of)?a?|01|110)";
    private static final Map<TemperatureUnit, String> TEMPERATURES = Map.of(
            TemperatureUnit.CELSIUS, DEGREES + "(?:c|celsius|centigrade)",
            TemperatureUnit.FAHRENHEIT, DEGREES + "(?:f|fahrenheit)",
            TemperatureUnit.KELVIN, DEGREES + "(?:k|kelvins?)",
            TemperatureUnit.TENTHS_CELSIUS, TENTHS + DEGREES + "(?:c|celsius)");
    private static final String DAILY = "(?:(?:per)?(?:day|d|j|jour)1?)?";
    private static final Map<PrecipitationUnit, String> AMOUNTS = Map.of(
            PrecipitationUnit.MM, "(?:mm|millimet(?:er|re)s?|kgm2)" + DAILY,
            PrecipitationUnit.CM, "cm" + DAILY,
            PrecipitationUnit.INCHES, "(?:in|inch|inches)" + DAILY,
            PrecipitationUnit.TENTHS_MM, TENTHS + "mm" + DAILY);
    private static final Pattern LAST_BRACKETS = Pattern.compile("\\(([^()]*+)\\)\\W*$");
    private static final Pattern SAYS_FAHRENHEIT = Pattern.compile("(?i)fahrenheit|(?:[°º]|\\bdeg(?:rees)? ?)F\\b");
    private static final Pattern SAYS_CELSIUS = Pattern.compile("(?i)celsius|(?:[°º]|\\bdeg(?:rees)? ?)C\\b");

    private UnitWords() {}

    public static Optional<TemperatureUnit> temperature(String words) {
        return find(TEMPERATURES, words);
    }

    public static Optional<PrecipitationUnit> precipitation(String words) {
        return find(AMOUNTS, words);
    }

    /** The unit in a line that explains a column, as NASA POWER writes: {@code T2M_MAX ... Maximum (C)}. */
    static String inLegend(List<String> titles, String column) {
        return titles.stream()
                .filter(line -> line.regionMatches(true, 0, column + " ", 0, column.length() + 1))
                .flatMap(line -> LAST_BRACKETS.matcher(line).results())
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }

    /** The scale that the titles name, if they name only one and nothing of tenths. */
    static Optional<TemperatureUnit> inTitles(List<String> titles) {
        String text = String.join("\n", titles);
        boolean fahrenheit = SAYS_FAHRENHEIT.matcher(text).find();
        return fahrenheit == SAYS_CELSIUS.matcher(text).find()
                        || text.toLowerCase(Locale.ROOT).contains("tenth")
                ? Optional.empty()
                : Optional.of(fahrenheit ? TemperatureUnit.FAHRENHEIT : TemperatureUnit.CELSIUS);
    }

    private static <U> Optional<U> find(Map<U, String> patterns, String words) {
        String key = Heading.key(words);
        return patterns.entrySet().stream()
                .filter(entry -> key.matches(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
