package org.tortrix.studies.keyfactor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Problems;
import org.tortrix.core.result.Note;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.core.sheet.SheetReader;
import org.tortrix.studies.series.YearColumn;

/** Reads a user's life table: a row for each year, with the density and any factors. */
public final class LifeTableReader {
    /** Auer's base for the temperature sum. */
    public static final double AUER_BASE_C = 36.2;

    private static final int MOST_FACTORS = 10;
    private static final Heading DENSITY =
            Heading.of("density", "larvae", "larvae_per_kg", "larvae_per_7p5kg", "population", "abundance");
    private static final List<Wanted> AUER = List.of(
            new Wanted(share("parasitism", "parasitized", "parasitised", "P"), FactorKind.MORTALITY),
            new Wanted(share("disease", "diseased", "diseases", "D"), FactorKind.MORTALITY),
            new Wanted(share("damage", "defoliation", "defoliated"), FactorKind.DAMAGE),
            new Wanted(Heading.of("temperature_sum_c", "temperature_sum", "temperature"), FactorKind.TEMPERATURE),
            new Wanted(share("humidity", "relative_humidity", "RH"), FactorKind.SHARE));
    /** The after-effects of damage, by the years since. */
    private static final double[] DAMAGE_WEIGHTS = {1, 0.8, 0.2};

    private final Sheet sheet;
    private final double baseC;
    private final NavigableMap<Integer, Row> rows = new TreeMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final Problems problems = new Problems();

    /** A column to take as a factor. */
    public record Wanted(Heading heading, FactorKind kind) {}

    private LifeTableReader(Sheet sheet, double baseC) {
        this.sheet = sheet;
        this.baseC = baseC;
    }

    /**
     * Takes those of Auer's five factors that the table has, and the further ones, which it must have.
     *
     * @param density the column of densities; null for the usual names
     */
    public static LifeTable read(
            InputFile file, SheetOptions options, @Nullable String density, List<Wanted> further, double baseC) {
        Sheet sheet = SheetReader.of(file, options)
                .read(
                        header -> YearColumn.in(header).isPresent()
                                && header.names().size() > 1,
                        "the columns year, density and at least one factor");
        return new LifeTableReader(sheet, baseC).read(density == null ? DENSITY : Heading.of(density), further);
    }

    private LifeTable read(Heading densityHeading, List<Wanted> further) {
        Field year = sheet.field(YearColumn.in(sheet.header()).orElseThrow());
        Field density = sheet.field(densityHeading);
        for (Row row : sheet.rows()) {
            problems.check(() -> {
                if (rows.put(YearColumn.read(row, year), row) != null) {
                    throw row.error(year, row.text(year) + " is given twice; expected one row a year, for one site");
                }
            });
        }
        Map<Field, FactorKind> kinds = kinds(further);
        Map<Integer, Double> logDensity =
                logs(density, value -> value, "a density above 0; leave the cell empty to skip the year");
        Map<Field, Map<Integer, Double>> logFactors = new LinkedHashMap<>();
        kinds.forEach((field, kind) -> logFactors.put(field, logMultipliers(field, kind)));
        problems.throwIfAny();

        int[] years = rows.keySet().stream()
                .filter(each -> logDensity.containsKey(each) && logDensity.containsKey(each + 1))
                .filter(each -> logFactors.values().stream().allMatch(factor -> factor.containsKey(each)))
                .mapToInt(Integer::intValue)
                .toArray();
        if (years.length < rows.size() - 1) {
            notes.add(Note.info("Left out for want of a factor, a density or the next year's density: "
                    + Numbers.count(rows.size() - 1L - years.length, "year") + ", besides the last."));
        }
        List<String> unused = sheet.fields().stream()
                .filter(field ->
                        !field.equals(year) && !field.equals(density) && !kinds.containsKey(field) && field.isNumeric())
                .map(Field::name)
                .filter(name -> !name.equals("replicate"))
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Note.info("Not used, unless named with --factor: " + String.join(", ", unused) + "."));
        }
        double[] start = pick(logDensity, years, 0);
        double[] next = pick(logDensity, years, 1);
        return new LifeTable(
                density.name(),
                years,
                start,
                IntStream.range(0, years.length)
                        .mapToDouble(i -> next[i] - start[i])
                        .toArray(),
                logFactors.entrySet().stream()
                        .map(entry -> new LifeTable.Factor(entry.getKey().name(), pick(entry.getValue(), years, 0)))
                        .toList(),
                notes);
    }

    private Map<Field, FactorKind> kinds(List<Wanted> further) {
        Map<Field, FactorKind> kinds = new LinkedHashMap<>();
        AUER.forEach(wanted -> sheet.find(wanted.heading())
                .filter(this::hasValues)
                .ifPresent(field -> kinds.put(field, wanted.kind())));
        further.forEach(wanted -> kinds.put(sheet.field(wanted.heading()), wanted.kind()));
        if (kinds.isEmpty() || kinds.size() > MOST_FACTORS) {
            throw new InputException(
                    sheet.place(),
                    "has " + Numbers.count(kinds.size(), "factor") + "; expected 1 to " + MOST_FACTORS
                            + ": the columns parasitism, disease, damage,"
                            + " temperature_sum_c and humidity, or others named with --factor");
        }
        return kinds;
    }

    private boolean hasValues(Field field) {
        return rows.values().stream().anyMatch(row -> !row.isMissing(field));
    }

    private Map<Integer, Double> logMultipliers(Field field, FactorKind kind) {
        double whole = kind == FactorKind.VALUE || kind == FactorKind.TEMPERATURE ? 1 : whole(field);
        String top = Numbers.exact(whole);
        return switch (kind) {
            case MORTALITY ->
                logs(
                        field,
                        value -> value < 0 ? 0 : 1 - value / whole,
                        "a share from 0 to below " + top + ", since none would be left");
            case SHARE -> logs(field, value -> value > whole ? 0 : value / whole, "a share above 0, up to " + top);
            case VALUE -> logs(field, value -> value, "a number above 0");
            case TEMPERATURE ->
                logs(
                        field,
                        value -> value - baseC,
                        "a sum of six monthly means above " + Numbers.exact(baseC) + " (see --temperature-base)");
            case DAMAGE -> logDamage(field, whole);
        };
    }

    private Map<Integer, Double> logDamage(Field field, double whole) {
        Map<Integer, Double> direct =
                values(field, value -> value >= 0 && value <= whole, "a share from 0 to " + Numbers.exact(whole));
        int first = direct.keySet().stream().min(Integer::compare).orElse(0);
        Map<Integer, Double> logs = new HashMap<>();
        for (int year : direct.keySet()) {
            double damage = IntStream.range(0, DAMAGE_WEIGHTS.length)
                    .filter(ago -> year - ago >= first)
                    .mapToDouble(ago -> DAMAGE_WEIGHTS[ago] * direct.getOrDefault(year - ago, Double.NaN) / whole)
                    .sum();
            if (!Double.isNaN(damage)) {
                logs.put(year, -Math.log10(1 + damage));
            }
        }
        notes.add(Note.info("The trees are taken to have been undamaged before year " + first + "."));
        return logs;
    }

    /** 100 for a column of percentages, and 1 for fractions. Where the table does not say, the user is told. */
    private double whole(Field field) {
        String name = field.name().toLowerCase(Locale.ROOT);
        if (name.matches(".*(%|pct|percent).*")
                || rows.values().stream().anyMatch(row -> row.text(field).endsWith("%"))) {
            return 100;
        }
        if (name.contains("fraction")) {
            return 1;
        }
        boolean percent = values(field, value -> true, "").values().stream().anyMatch(value -> value > 1);
        notes.add(Note.info("The column " + field.name() + " is read as " + (percent ? "percentages" : "fractions of 1")
                + "; a name that ends in _pct or _fraction settles it."));
        return percent ? 100 : 1;
    }

    private Map<Integer, Double> logs(Field field, DoubleUnaryOperator multiplier, String expected) {
        Map<Integer, Double> logs = values(field, value -> multiplier.applyAsDouble(value) > 0, expected);
        logs.replaceAll((year, value) -> Math.log10(multiplier.applyAsDouble(value)));
        return logs;
    }

    private Map<Integer, Double> values(Field field, DoublePredicate valid, String expected) {
        Map<Integer, Double> values = new HashMap<>();
        rows.forEach((year, row) -> problems.check(() -> {
            if (!row.isMissing(field)) {
                if (!valid.test(row.number(field))) {
                    throw row.error(field, "found " + row.text(field) + "; expected " + expected);
                }
                values.put(year, row.number(field));
            }
        }));
        return values;
    }

    private static double[] pick(Map<Integer, Double> byYear, int[] years, int later) {
        return Arrays.stream(years)
                .mapToDouble(year -> Objects.requireNonNull(byYear.get(year + later)))
                .toArray();
    }

    private static Heading share(String name, String... others) {
        return Heading.of(
                name,
                Stream.concat(Stream.of(name), Stream.of(others))
                        .flatMap(word -> Stream.of(
                                word, word + "_pct", word + "_percent", word + "_fraction", "percent_" + word))
                        .skip(1)
                        .toArray(String[]::new));
    }
}
