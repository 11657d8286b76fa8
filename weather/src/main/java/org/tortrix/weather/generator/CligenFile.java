package org.tortrix.weather.generator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.math.Units;
import org.tortrix.core.schema.Bounds;
import org.tortrix.weather.records.PrecipitationUnit;
import org.tortrix.weather.records.Station;
import org.tortrix.weather.records.TemperatureUnit;

/**
 * A CLIGEN station file ({@code .par}): monthly statistics in Fahrenheit, inches and feet. It says nothing of how days
 * and years hang together, so that is taken from the built-in records.
 */
final class CligenFile {
    private static final Pattern ELEVATION =
            Pattern.compile("ELEVATION\\s*=\\s*(-?\\d{1,5}(?!\\d)\\.?\\d*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern FIRST_ROW = Pattern.compile("(?im)^\\h*+MEAN P\\s");
    private static final int MAX_BYTES = 1 << 20;
    private static final int LABEL_WIDTH = 8;
    private static final int VALUE_WIDTH = 6;
    private static final int NAME_WIDTH = 41;
    private static final Bounds MEAN_F = Bounds.between(-130, 140);
    private static final Bounds SD_F = Bounds.between(0, 54);
    private static final Bounds INCHES = Bounds.between(0, 20);

    private final InputFile file;
    private final List<String> lines;

    private CligenFile(InputFile file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
    }

    static boolean recognises(String start) {
        return FIRST_ROW.matcher(start).find() && ELEVATION.matcher(start).find();
    }

    static Climate read(InputFile file) {
        String text = file.text(MAX_BYTES);
        CligenFile par = new CligenFile(file, text);
        double[] meanIn = par.row("MEAN P", INCHES);
        double[] sdIn = par.row("S DEV P", INCHES);
        double[] wetAfterWet = par.row("P(W/W)", Bounds.SHARE);
        double[] wetAfterDry = par.row("P(W/D)", Bounds.SHARE);
        double[] maxF = par.row("TMAX AV", MEAN_F);
        double[] minF = par.row("TMIN AV", MEAN_F);
        double[] maxSdF = par.row("SD TMAX", SD_F);
        double[] minSdF = par.row("SD TMIN", SD_F);
        List<Climate.Month> months = IntStream.range(0, 12)
                .mapToObj(m -> new Climate.Month(
                        daily(maxF[m], maxSdF[m]),
                        daily(minF[m], minSdF[m]),
                        BuiltInStation.typicalMemory(m),
                        Optional.of(new Climate.Rain(
                                wetAfterDry[m],
                                wetAfterWet[m],
                                PrecipitationUnit.INCHES.toMm(meanIn[m]),
                                PrecipitationUnit.INCHES.toMm(sdIn[m])))))
                .toList();
        Matcher feet = ELEVATION.matcher(text);
        String title = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return new Climate(
                title.substring(0, Math.min(NAME_WIDTH, title.length())).strip(),
                "CLIGEN station file " + file.fileName()
                        + "; year_sd_c, correlation and persistence are assumed (the means of the built-in records)",
                feet.find()
                        ? OptionalDouble.of(Station.metresOf(Double.parseDouble(feet.group(1))))
                        : OptionalDouble.empty(),
                BuiltInStation.typicalYearSdC(),
                months);
    }

    private static Climate.Daily daily(double meanF, double sdF) {
        return new Climate.Daily(TemperatureUnit.FAHRENHEIT.toCelsius(meanF), sdF / Units.FAHRENHEIT_PER_CELSIUS);
    }

    private double[] row(String label, Bounds bounds) {
        int index = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().toUpperCase(Locale.ROOT).startsWith(label))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(file.place(), "the line " + label + " of a CLIGEN file is missing"));
        String line = lines.get(index);
        double[] values = new double[12];
        for (int month = 0; month < 12; month++) {
            int from = LABEL_WIDTH + month * VALUE_WIDTH;
            String field = from + VALUE_WIDTH <= line.length() ? line.substring(from, from + VALUE_WIDTH) : "";
            values[month] = Numbers.parse(field).orElse(Double.NaN);
            if (!bounds.contains(values[month])) {
                throw new InputException(
                        file.line(index + 1),
                        "found " + Spelling.quote(field.strip()) + " for month " + (month + 1) + " of " + label
                                + "; expected " + bounds + " in columns " + (from + 1) + "-" + (from + VALUE_WIDTH));
            }
        }
        return values;
    }
}
