package org.tortrix.core.sheet;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which people write a date. Years have four digits, since records reach back more than a century. */
final class DateText {
    private static final String TIME = "(?:(?:T|,?\\h+)\\d{1,2}:\\d\\d.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d\\d?)[-/. ](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T\\d.*|[.,]0+)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)\\2 ?(\\d{4})" + TIME);
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er)?";
    private static final String MONTH = "(?<month>\\p{L}{3,12})";
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String GAP = "[-/.,\\h]{0,3}";
    private static final String WEEKDAY = "(?:\\p{L}{2,12}[.,]?\\h)??";
    private static final List<Pattern> NAMED = Stream.of(
                    DAY + GAP + MONTH + GAP + YEAR,
                    MONTH + GAP + DAY + "[-/.,\\h]{1,3}" + YEAR,
                    YEAR + GAP + MONTH + GAP + DAY)
            .map(form -> Pattern.compile(WEEKDAY + form + TIME))
            .toList();
    private static final int MONTHS = 12;

    private DateText() {}

    /** The date, if the text is one. The order is asked for only where the year comes last. */
    static Optional<LocalDate> parse(String text, Supplier<DateOrder> order) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                return of(part(date, 1), part(date, 2), part(date, 3));
            }
        }
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            int first = part(date, 1);
            int second = part(date, 3);
            boolean dayFirst = first == second || orderShown(text).orElseGet(order) == DateOrder.DAY_FIRST;
            return dayFirst ? of(part(date, 4), second, first) : of(part(date, 4), first, second);
        }
        return NAMED.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(named -> of(
                        Integer.parseInt(named.group("year")),
                        MonthNames.number(named.group("month")),
                        Integer.parseInt(named.group("day"))));
    }

    /** The order that a date proves, by a day above 12. */
    static Optional<DateOrder> orderShown(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches() || (part(date, 1) > MONTHS) == (part(date, 3) > MONTHS)) {
            return Optional.empty();
        }
        return Optional.of(part(date, 1) > MONTHS ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }

    /** Whether it is written as 01.02.2024, which has the day first wherever it is the custom. */
    static boolean isDotted(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        return date.matches() && date.group(2).equals(".");
    }

    private static int part(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static Optional<LocalDate> of(int year, int month, int day) {
        return month >= 1 && month <= MONTHS && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    /** Loaded only when a month is named, since locale data are slow to start. */
    private static final class MonthNames {
        private static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

        static {
            for (String language : List.of("en", "fr", "de", "it", "es")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        NUMBERS.putIfAbsent(
                                Heading.key(month.getDisplayName(style, Locale.forLanguageTag(language))),
                                month.getValue());
                    }
                }
            }
        }

        static int number(String name) {
            return NUMBERS.getOrDefault(Heading.key(name), 0);
        }
    }
}
