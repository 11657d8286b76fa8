package org.tortrix.weather.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.FormatVersion;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;
import org.tortrix.core.schema.YamlWriter;
import org.tortrix.weather.records.FileStart;
import org.tortrix.weather.records.Station;

/** The readable file in which {@code weather fit} keeps a {@link Climate}: YAML, with a row of twelve months for each parameter. */
public final class ClimateFile {
    private static final int VERSION = 1;

    private static final Pattern MARK = Pattern.compile("(?im)^\\W{0,40}weather_fit\\W{0,40}:");
    private static final Bounds MEAN_C = Bounds.between(-90, 60);
    private static final Bounds SD_C = Bounds.between(0, 30);
    private static final Bounds CORRELATION = Bounds.between(-0.99, 0.99);
    private static final Bounds AMOUNT_MM = Bounds.between(0, 1000);

    private static final Key<Integer> FORMAT =
            Key.required("weather_fit", Type.fixedInteger(1, 1000), "Version of this format");
    private static final Key<String> NAME = Key.required("name", Type.text(), "The place");
    private static final Key<String> SOURCE =
            Key.withDefault("source", Type.text(), "", "What the figures were derived from");
    private static final Key<Double> ELEVATION =
            Key.optional("elevation_m", Type.fixedNumber(Station.ELEVATION_M), "Elevation of the station");
    private static final Key<Double> YEAR_SD = Key.required(
            "year_sd_c", Type.fixedNumber(SD_C), "Standard deviation of an anomaly that all days of a year share");

    private record Row(Key<List<Double>> key, int decimals, ToDoubleFunction<Climate.Month> value) {
        Row(String name, Bounds bounds, int decimals, String about, ToDoubleFunction<Climate.Month> value) {
            this(Key.optional(name, Type.list(Type.fixedNumber(bounds)), about), decimals, value);
        }
    }

    private static final List<Row> TEMPERATURE = List.of(
            new Row(
                    "tmax_mean_c",
                    MEAN_C,
                    2,
                    "Mean daily maximum",
                    m -> m.tmax().meanC()),
            new Row(
                    "tmax_sd_c",
                    SD_C,
                    2,
                    "Standard deviation of the daily maxima",
                    m -> m.tmax().sdC()),
            new Row(
                    "tmin_mean_c",
                    MEAN_C,
                    2,
                    "Mean daily minimum",
                    m -> m.tmin().meanC()),
            new Row(
                    "tmin_sd_c",
                    SD_C,
                    2,
                    "Standard deviation of the daily minima",
                    m -> m.tmin().sdC()),
            new Row(
                    "correlation",
                    CORRELATION,
                    3,
                    "Between a day's maximum and its minimum",
                    m -> m.memory().correlation()),
            new Row(
                    "warmth_persistence",
                    CORRELATION,
                    3,
                    "Correlation of a day's warmth with the next day's",
                    m -> m.memory().warmthPersistence()),
            new Row(
                    "range_persistence",
                    CORRELATION,
                    3,
                    "Correlation of a day's range with the next day's",
                    m -> m.memory().rangePersistence()));
    private static final List<Row> RAIN = List.of(
            new Row(
                    "wet_after_dry",
                    Bounds.SHARE,
                    3,
                    "Chance of a wet day after a dry one",
                    m -> m.rain().orElseThrow().wetAfterDry()),
            new Row(
                    "wet_after_wet",
                    Bounds.SHARE,
                    3,
                    "Chance of a wet day after a wet one",
                    m -> m.rain().orElseThrow().wetAfterWet()),
            new Row(
                    "wet_day_mean_mm",
                    AMOUNT_MM,
                    2,
                    "Mean amount on a wet day",
                    m -> m.rain().orElseThrow().meanMm()),
            new Row(
                    "wet_day_sd_mm",
                    AMOUNT_MM,
                    2,
                    "Standard deviation of that amount",
                    m -> m.rain().orElseThrow().sdMm()));
    private static final GroupType KEYS = Type.group(FORMAT, NAME, SOURCE, ELEVATION, YEAR_SD)
            .plus(Type.group(Stream.concat(TEMPERATURE.stream(), RAIN.stream())
                    .<Key<?>>map(Row::key)
                    .toList()));

    private ClimateFile() {}

    /** The climate in a file of {@code weather fit} or of CLIGEN; nothing if the file is neither. */
    public static Optional<Climate> read(InputFile file) {
        String start = FileStart.of(file);
        if (MARK.matcher(start).find()) {
            return Optional.of(parse(file));
        }
        return CligenFile.recognises(start) ? Optional.of(CligenFile.read(file)) : Optional.empty();
    }

    public static String write(Climate climate) {
        StringBuilder out = new StringBuilder(
                "# Parameters of Tortrix's weather generator. Each row runs from January to December.\n");
        out.append(FORMAT.name() + ": " + VERSION + "\n");
        out.append(text(NAME, climate.name())).append(text(SOURCE, climate.source()));
        climate.elevationM().ifPresent(metres -> out.append(ELEVATION.name() + ": " + Numbers.exact(metres) + "\n"));
        out.append(String.format(
                Locale.ROOT, "\n# %s\n%s: %.3f\n", YEAR_SD.description(), YEAR_SD.name(), climate.yearSdC()));
        for (Row row : Stream.concat(TEMPERATURE.stream(), climate.hasRain() ? RAIN.stream() : Stream.empty())
                .toList()) {
            String values = climate.months().stream()
                    .map(month ->
                            String.format(Locale.ROOT, "%6." + row.decimals + "f", row.value.applyAsDouble(month)))
                    .collect(Collectors.joining(", "));
            out.append(String.format(
                    Locale.ROOT, "# %s\n%-19s [%s]\n", row.key.description(), row.key.name() + ":", values));
        }
        return out.toString();
    }

    private static String text(Key<String> key, String value) {
        Place nowhere = Place.of("");
        return YamlWriter.write(Node.Mapping.empty(nowhere).with(key.name(), new Node.Scalar(value, nowhere)));
    }

    private static Climate parse(InputFile file) {
        Node root = Yaml.read(file);
        if (root instanceof Node.Mapping mapping) {
            mapping.find(FORMAT.name())
                    .ifPresent(version -> FormatVersion.refuseNewer(version, VERSION, "weather fit"));
        }
        Section section = KEYS.parse(root);
        double[][] t = rows(section, TEMPERATURE);
        double[][] r = RAIN.stream().anyMatch(row -> section.has(row.key)) ? rows(section, RAIN) : new double[0][];
        List<Climate.Month> months = new ArrayList<>();
        for (int m = 0; m < 12; m++) {
            if (t[2][m] > t[0][m]) {
                throw section.error(
                        TEMPERATURE.get(2).key, "the mean minimum of month " + (m + 1) + " is above its mean maximum");
            }
            months.add(new Climate.Month(
                    new Climate.Daily(t[0][m], t[1][m]),
                    new Climate.Daily(t[2][m], t[3][m]),
                    new Climate.Memory(t[4][m], t[5][m], t[6][m]),
                    r.length == 0
                            ? Optional.empty()
                            : Optional.of(new Climate.Rain(r[0][m], r[1][m], r[2][m], r[3][m]))));
        }
        return new Climate(
                section.get(NAME),
                section.get(SOURCE),
                section.find(ELEVATION).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                section.get(YEAR_SD),
                months);
    }

    private static double[][] rows(Section section, List<Row> rows) {
        return rows.stream().map(row -> twelve(section, row.key)).toArray(double[][]::new);
    }

    private static double[] twelve(Section section, Key<List<Double>> key) {
        List<Double> values = section.get(key);
        if (values.size() != 12) {
            throw section.error(
                    key, "found " + Numbers.count(values.size(), "value") + "; expected 12, one for each month");
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
