package org.tortrix.studies;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.MemoryFiles;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.parameter.Dimension;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;

/** A synthetic model whose one column is a formula of eight parameters, so that the right answers are known. */
public record FormulaModel(Formula formula, int runsAtOnce) implements Model {
    public static final Column Y = Column.number("y", "Result", "", "The formula's value");

    private static final TableSpec YEARS =
            TableSpec.always(TableSpec.YEARS, "Years", Y, Column.number("z", "Effort", "", "The input, squared"));
    private static final Key<Double> INPUT =
            Key.withDefault("input", Type.number(Bounds.between(0, 100)), 1.0, "An input");
    private static final Key<FileName> FILE = Key.optional("file", Type.file(), "A file that is read and not used");
    private static final List<Parameter> X = IntStream.rangeClosed(1, 8)
            .mapToObj(i ->
                    Parameter.named("x" + i, "S" + i).about("Argument " + i).bounds(Bounds.between(-100, 100)))
            .map(FormulaModel::declare)
            .toList();
    private static final Parameter TABLE = Parameter.named("table")
            .about("Two numbers")
            .by(Dimension.of("host", "fir", "pine"))
            .assumed("synthetic")
            .value(2, 4);
    private static final Parameter ZERO =
            Parameter.named("zero").about("Nothing").assumed("synthetic").value(0);

    private static final Parameter SURVIVAL = Parameter.named("survival")
            .about("A share")
            .bounds(Bounds.SHARE)
            .measured("synthetic")
            .value(0.99);

    /** The arguments of a formula in one cell; {@code x[0]} is the parameter x1. */
    public record Cell(double[] x, double[] table, double input, String site, int year, RandomStreams random) {}

    @FunctionalInterface
    public interface Formula {
        double at(Cell cell);
    }

    private static Parameter declare(Parameter.Builder builder) {
        return builder.measured("synthetic").value(1);
    }

    /** A scenario whose text follows the line that names the model. */
    public static Scenario scenario(String yaml, Formula formula) {
        return scenario(yaml, Map.of(), formula);
    }

    public static Scenario scenario(String yaml, Map<String, String> files, Formula formula) {
        return scenario(yaml, files, new FormulaModel(formula, 4));
    }

    public static Scenario scenario(String yaml, Map<String, String> files, FormulaModel model) {
        Map<String, byte[]> bytes = new HashMap<>();
        files.forEach((name, text) -> bytes.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return Scenario.of(
                model,
                Yaml.parse("model: formula\n" + yaml, Place.of("s.yaml")),
                new InputFiles(new MemoryFiles(bytes)),
                List.of());
    }

    @Override
    public String id() {
        return "formula";
    }

    @Override
    public String title() {
        return "A synthetic formula";
    }

    @Override
    public List<Variant> variants() {
        return List.of(new Variant("one", "The site 007"), new Variant("two", "The sites 007 and west, of 1 and 3 ha"));
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(X.stream(), Stream.of(TABLE, ZERO, SURVIVAL)).toList();
    }

    @Override
    public GroupType keys() {
        return Type.group(YearRange.KEY, INPUT, FILE);
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(YEARS);
    }

    @Override
    public Simulation prepare(Setup setup) {
        setup.inputs().find(FILE).ifPresent(name -> setup.load(name, String.class, InputFile::text));
        if (setup.inputs().get(INPUT) > 90) {
            throw setup.inputs().error(INPUT, "is too large for this model");
        }
        List<Site> sites = List.of(new Site("007", 1), new Site("west", 3))
                .subList(0, setup.variant().equals("one") ? 1 : 2);
        return new Run(formula, setup, sites, YearRange.read(setup.inputs(), new YearRange(1, 1)), runsAtOnce);
    }

    private record Run(Formula formula, Setup setup, List<Site> sites, YearRange years, int runsAtOnce)
            implements Simulation {
        /** A formula's NaN leaves the cell empty. */
        @Override
        public Results run(Replicate replicate) {
            double[] x = new double[X.size()];
            Arrays.setAll(x, i -> setup.parameters().get(X.get(i)));
            double[] cells = setup.parameters().all(TABLE);
            double input = setup.inputs().get(INPUT);
            Results results = new Results();
            Table table = results.table(YEARS);
            for (Site site : sites) {
                for (int year = years.from(); year <= years.to(); year++) {
                    double y = formula.at(new Cell(x, cells, input, site.id(), year, replicate.random()));
                    table.row(site.id(), year);
                    if (!Double.isNaN(y)) {
                        table.set(Y, y);
                    }
                    table.set(YEARS.columns().get(1), input * input);
                }
            }
            return results;
        }
    }
}
