package org.tortrix.testkit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tortrix.core.input.DiskFiles;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Sample;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;
import org.tortrix.core.schema.Yaml;

/** Runs scenarios from their text, without the command line. */
public final class Runs {
    private Runs() {}

    /** A scenario whose files are named from the project's root, or absolutely. Settings are as for {@code --set}. */
    public static Scenario scenario(String yaml, String... settings) {
        return scenario(Path.of(""), yaml, settings);
    }

    /** A scenario as if it were saved in that folder as {@code scenario.yaml}. */
    public static Scenario scenario(Path folder, String yaml, String... settings) {
        return Scenario.of(
                Yaml.parse(yaml, Place.of("scenario.yaml")),
                new InputFiles(DiskFiles.from(folder)),
                Arrays.stream(settings).map(Setting::parse).toList());
    }

    /** The first replicate of the first alternative. */
    public static Results run(String yaml, String... settings) {
        return run(scenario(yaml, settings));
    }

    public static Results run(Scenario scenario) {
        return run(scenario, scenario.alternatives().get(0).name(), 1);
    }

    public static Results run(Scenario scenario, String alternative, int replicate) {
        return scenario.alternative(alternative, Place.of("test"))
                .run(new Replicate(scenario.random(replicate), scenario.tables(), replicate == 1, 1));
    }

    /** Every replicate of every alternative, as a model's report gets them. */
    public static Outcome outcome(Scenario scenario) {
        RandomStreams first = scenario.random(1);
        List<Sample> samples = scenario.alternatives().stream()
                .map(each -> new Sample(
                        each.name(),
                        each.setup(first),
                        each.simulation(first),
                        IntStream.rangeClosed(1, scenario.replicates())
                                .mapToObj(replicate -> run(scenario, each.name(), replicate))
                                .toList()))
                .toList();
        return new Outcome(samples, scenario.replicates());
    }

    /** Each row with all its digits, to compare tables by. */
    public static List<String> text(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.site(row) + "," + table.year(row) + ","
                        + IntStream.range(0, table.spec().columns().size())
                                .mapToObj(column -> table.text(row, column))
                                .collect(Collectors.joining(",")))
                .toList();
    }
}
