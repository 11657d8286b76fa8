package org.tortrix.weather.records;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Header;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Sheet;

/** The services whose tables we know, by what only they write. All are read alike; the service settles what a table leaves unsaid. */
enum Service {
    NCEI("NOAA Climate Data Online or GHCN-Daily CSV"),
    ECCC("Environment Canada daily CSV"),
    DAYMET("Daymet"),
    PRISM("PRISM"),
    POWER("NASA POWER"),
    OPEN_METEO("Open-Meteo"),
    SNOTEL("SNOTEL"),
    BIOSIM("BioSIM"),
    ACIS("ACIS"),
    NONE("table");

    private static final Pattern GHCN_ID = Pattern.compile("(?i)(?:GHCND:)?[A-Z]{2}[A-Z0-9][A-Z0-9-]{4}\\w{4}");
    private static final Heading STATION = Heading.of("station");
    private static final Heading YEAR = Heading.of("year");

    final String words;

    Service(String words) {
        this.words = words;
    }

    static Service of(Sheet sheet) {
        Header header = sheet.header();
        String titles = String.join("\n", sheet.titles()).toLowerCase(Locale.ROOT);
        String names = header.names().stream().map(Heading::key).collect(Collectors.joining(" "));
        if (header.has(Heading.of(
                "max temp flag", "temp max indicateur", "max temperature flag", "climate id", "climate identifier"))) {
            return ECCC;
        }
        if (header.hasAll(STATION, Heading.of("tmax")) && hasGhcnId(sheet)) {
            return NCEI;
        }
        if (titles.contains("daymet") || header.hasAll(YEAR, Heading.of("yday"), Heading.of("tmax (deg c)"))) {
            return DAYMET;
        }
        if (header.has(Heading.of("t2m max"))) {
            return POWER;
        }
        if (names.contains("temperature2mmax")) {
            return OPEN_METEO;
        }
        if (titles.contains("snotel") || names.contains("airtemperaturemaximum") || names.contains("tmaxd1")) {
            return SNOTEL;
        }
        if (titles.contains("prism ")) {
            return PRISM;
        }
        if (header.hasAll(YEAR, Heading.of("tair", "tdew", "relh", "wnds", "srad", "sndh", "keyid"))) {
            return BIOSIM;
        }
        return header.has(Heading.of("maxt")) || header.names().contains("MaxTemperature") ? ACIS : NONE;
    }

    /** NOAA and ACIS write Fahrenheit and tenths as whole numbers, and Celsius with a decimal. */
    boolean writesCelsiusWithDecimals() {
        return this == NCEI || this == ACIS;
    }

    boolean isAlwaysMetric() {
        return this == ECCC || this == DAYMET || this == POWER || this == BIOSIM;
    }

    private static boolean hasGhcnId(Sheet sheet) {
        Field station = sheet.field(STATION);
        return sheet.rows().stream()
                .limit(1)
                .map(row -> row.text(station))
                .anyMatch(id -> GHCN_ID.matcher(id).matches() && id.chars().anyMatch(Character::isDigit));
    }
}
