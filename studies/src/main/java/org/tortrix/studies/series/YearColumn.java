package org.tortrix.studies.series;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Header;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;

/** How the column of years is told in a user's table. */
public final class YearColumn {
    private static final Heading YEAR = Heading.of("year", "yr", "jahr", "annee", "anno", "ano");
    private static final Heading FALLBACK = Heading.of("years", "generation", "season", "time");
    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})year(?!\\p{L})");

    private YearColumn() {}

    /** The heading "year" in several languages, else the only one with that word in it, else "generation" or the like. */
    public static Optional<Heading> in(Header header) {
        if (header.has(YEAR)) {
            return Optional.of(YEAR);
        }
        List<String> near = header.names().stream()
                .filter(name -> name.length() <= 20 && WORD.matcher(name).find())
                .toList();
        return near.size() == 1
                ? Optional.of(Heading.of(near.get(0)))
                : Optional.of(FALLBACK).filter(header::has);
    }

    /** A row's year, within what a series may span. */
    public static int read(Row row, Field field) {
        int year = row.integer(field);
        if (Math.abs(year) > YearRange.MAX_YEARS) {
            throw row.error(field, "found " + year + "; expected a year");
        }
        return year;
    }
}
