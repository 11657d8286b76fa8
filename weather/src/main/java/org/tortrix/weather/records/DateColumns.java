package org.tortrix.weather.records;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tortrix.core.input.InputException;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Header;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;

/** Finds how a table gives its dates: in one column, as year, month and day, or as year and day of the year. */
final class DateColumns {
    private static final Heading DATE = Heading.of(
            "date",
            "local date",
            "date/time",
            "date/heure",
            "datum",
            "fecha",
            "observation date",
            "obs date",
            "valid date",
            "mess datum",
            "yyyymmdd",
            "timestamp",
            "time",
            "day",
            "jour",
            "tag");
    private static final Heading YEAR = Heading.of("year", "yr", "yyyy", "local year", "année", "an", "jahr", "año");
    private static final Heading MONTH = Heading.of("month", "mo", "mon", "mm", "local month", "mois", "monat", "mes");
    private static final Heading DAY =
            Heading.of("day", "dy", "dd", "da", "day of month", "local day", "jour", "tag", "día");
    private static final Heading DAY_OF_YEAR = Heading.of(
            "doy", "yday", "day of year", "jday", "julian day", "julian", "jd", "ordinal day", "jour julien");
    private static final Set<String> SUMMARIES = Set.of("sum", "total", "average", "avg", "mean", "normal", "xtrm");
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern SPREADSHEET_DAY = Pattern.compile("\\d{5}");
    private static final Pattern UNIX_SECONDS = Pattern.compile("-?\\d{9,10}");
    private static final double SECONDS_A_DAY = 86_400;

    private DateColumns() {}

    /** Whether a row holds the sums or means that some services put under their days. */
    static boolean isSummary(Row row, Field first) {
        String text = row.text(first);
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) && SUMMARIES.contains(Heading.key(text));
    }

    /** Separate columns are preferred, since they cannot be read in the wrong order. */
    static Function<Row, LocalDate> find(Sheet sheet) {
        Header header = sheet.header();
        if (header.hasAll(YEAR, MONTH, DAY) && sheet.field(DAY).isNumeric()) {
            Field year = sheet.field(YEAR);
            Field month = sheet.field(MONTH);
            Field day = sheet.field(DAY);
            return row -> date(row, year, month, day);
        }
        if (header.hasAll(YEAR, DAY_OF_YEAR)) {
            Field year = sheet.field(YEAR);
            Field day = sheet.field(DAY_OF_YEAR);
            return row -> date(row, year, day);
        }
        Field field = sheet.find(DATE)
                .or(() -> sheet.fields().stream()
                        .filter(each -> Heading.key(each.name()).contains("date"))
                        .findFirst())
                .orElseThrow(
                        () -> new InputException(
                                sheet.place(),
                                "has no dates; expected a column \"date\", or \"year\", \"month\" and \"day\", or \"year\" and \"doy\""));
        // Open-Meteo's Unix times are those of the local midnight.
        boolean isUnix = Heading.key(field.name()).startsWith("time") && holds(sheet, field, UNIX_SECONDS);
        if (isUnix) {
            return row -> LocalDate.ofEpochDay(Math.round(row.number(field) / SECONDS_A_DAY));
        }
        return holdsSpreadsheetDays(sheet, field)
                ? row -> SPREADSHEET_DAY_ZERO.plusDays(row.integer(field))
                : row -> date(row, field);
    }

    /** A date in one column. The services' two spellings are read without patterns, which would take most of the time. */
    static LocalDate date(Row row, Field field) {
        String text = row.text(field);
        return plainDate(text, 0, text.length()).orElseGet(() -> row.date(field));
    }

    /** The date in a stretch of text, if it is a real one written as 2024-01-31 or 20240131. */
    static Optional<LocalDate> plainDate(String text, int from, int to) {
        boolean isIso = to - from == 10 && text.charAt(from + 4) == '-' && text.charAt(from + 7) == '-';
        if (!isIso && to - from != 8) {
            return Optional.empty();
        }
        int digits = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (!isIso || (i != from + 4 && i != from + 7)) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static boolean holds(Sheet sheet, Field field, Pattern form) {
        return sheet.rows().stream()
                        .anyMatch(row -> form.matcher(row.text(field)).matches())
                && field.isNumeric();
    }

    /** A date cell that lost its format shows as the days since 1899. */
    private static boolean holdsSpreadsheetDays(Sheet sheet, Field field) {
        return sheet.rows().stream()
                .allMatch(row -> SPREADSHEET_DAY.matcher(row.text(field)).matches());
    }

    private static LocalDate date(Row row, Field year, Field month, Field day) {
        YearMonth within = YearMonth.of(year(row, year), month(row, month));
        int number = row.integer(day);
        if (!within.isValidDay(number)) {
            throw row.error(
                    day, "found " + number + "; expected a day of " + within + ", from 1 to " + within.lengthOfMonth());
        }
        return within.atDay(number);
    }

    private static LocalDate date(Row row, Field year, Field dayOfYear) {
        Year within = Year.of(year(row, year));
        int number = row.integer(dayOfYear);
        if (number < 1 || number > within.length()) {
            throw row.error(
                    dayOfYear, "found " + number + "; expected a day of " + within + ", from 1 to " + within.length());
        }
        return within.atDay(number);
    }

    private static int year(Row row, Field field) {
        int year = row.integer(field);
        if (year < 1000 || year > 9999) {
            throw row.error(field, "found " + year + "; expected a year of four digits");
        }
        return year;
    }

    private static int month(Row row, Field field) {
        String text = row.text(field).toUpperCase(Locale.ROOT);
        for (int month = 1; month <= 12 && text.length() >= 3; month++) {
            if (java.time.Month.of(month).name().startsWith(text)) {
                return month;
            }
        }
        int month = row.integer(field);
        if (month < 1 || month > 12) {
            throw row.error(field, "found " + month + "; expected a month from 1 to 12");
        }
        return month;
    }
}
