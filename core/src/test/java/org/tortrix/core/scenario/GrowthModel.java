package org.tortrix.core.scenario;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;

/** A synthetic model for tests: each stand's insects multiply by a fixed rate. */
final class GrowthModel implements Model {
    static final Parameter RATE = Parameter.named("rate", "R")
            .about("Yearly growth")
            .bounds(Bounds.between(0, 10))
            .assumed("synthetic")
            .value(2);
    static final Parameter LOSS = Parameter.named("loss")
            .about("Share lost")
            .bounds(Bounds.SHARE)
            .by(Dimension.of("host", "fir", "pine"))
            .assumed("synthetic")
            .value(0.5, 0.25);
    static final Parameter LAG = Parameter.named("lag")
            .about("Delay")
            .onlyIn("slow")
            .assumed("synthetic")
            .value(1);

    static final Key<String> ID = Key.required("id", Type.text(), "Name");
    static final Key<Double> EGGS = Key.withDefault("eggs", Type.number(Bounds.NOT_NEGATIVE), 1.0, "Eggs");
    static final Key<Double> MASSES = Key.optional("masses", Type.number(Bounds.NOT_NEGATIVE), "Egg masses");
    static final Key<Double> AGE = Key.optional("age", Type.number(Bounds.NOT_NEGATIVE), "Age");
    static final Key<Section> INITIAL =
            Key.optional("initial", Type.group(EGGS, MASSES, AGE).atMostOneOf(EGGS, MASSES), "The start");
    static final Key<List<Section>> STANDS =
            Key.optional("stands", Type.list(Type.group(ID, EGGS)).identifiedBy(ID), "The stands");
    static final Key<FileName> WEATHER = Key.optional("weather", Type.file(), "A file");

    static final Column DAMAGE = Column.number("damage_pct", "Damage", "%", "Damage");
    static final TableSpec YEARS = TableSpec.always(TableSpec.YEARS, "Years", DAMAGE);
    static final TableSpec DETAIL = TableSpec.onRequest("detail", "Detail", DAMAGE);

    /** A scenario whose text follows the line that names the model. */
    static Scenario scenario(String yaml, String... settings) {
        return scenario(Map.of(), yaml, settings);
    }

    static Scenario scenario(Map<String, String> files, String yaml, String... settings) {
        Map<String, byte[]> bytes = new HashMap<>();
        files.forEach((name, text) -> bytes.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return Scenario.of(
                new GrowthModel(),
                Yaml.parse("model: growth\n" + yaml, Place.of("s.yaml")),
                new InputFiles(new MemoryFiles(bytes)),
                Arrays.stream(settings).map(Setting::parse).toList());
    }

    static Setup setup(Scenario scenario, String alternative, int replicate) {
        return scenario.alternative(alternative, Place.of("test")).setup(scenario.random(replicate));
    }

    @Override
    public String id() {
        return "growth";
    }

    @Override
    public String title() {
        return "Synthetic growth";
    }

    @Override
    public List<Variant> variants() {
        return List.of(new Variant("fast", "Fast"), new Variant("slow", "Slow"));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RATE, LOSS, LAG);
    }

    @Override
    public GroupType keys() {
        return Type.group(YearRange.KEY, INITIAL, STANDS, WEATHER);
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(YEARS, DETAIL);
    }

    @Override
    public List<String> presets() {
        return List.of("survey");
    }

    @Override
    public Simulation prepare(Setup setup) {
        setup.inputs().find(WEATHER).ifPresent(setup::file);
        return new Growth(
                YearRange.read(setup.inputs(), new YearRange(1, 3)),
                setup.parameters().get(RATE));
    }

    private record Growth(YearRange years, double rate) implements Simulation {
        @Override
        public List<Site> sites() {
            return List.of(new Site("north", 1));
        }

        @Override
        public Results run(Replicate replicate) {
            Results results = new Results();
            for (int year = years.from(); year <= years.to(); year++) {
                results.table(YEARS).row("north", year).set(DAMAGE, Math.pow(rate, year));
            }
            return results;
        }
    }
}
