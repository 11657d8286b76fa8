package org.tortrix.studies.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.sheet.Heading;
import org.tortrix.studies.ensemble.Job;
import org.tortrix.studies.ensemble.Progress;
import org.tortrix.studies.ensemble.Runner;

/** Runs a scenario for the yearly series of one of its columns. */
public final class ScenarioSeries {
    private static final int MOST_NOTES = 100;

    private ScenarioSeries() {}

    /** Hands over one replicate at a time, and returns the runs' notes. */
    public static List<Note> run(
            Scenario scenario, Runner runner, SeriesChoice choice, Consumer<SiteSeries> receiver, Progress progress) {
        Set<Note> notes = new LinkedHashSet<>(scenario.notes());
        long total = (long) scenario.alternatives().size() * scenario.replicates();
        int together = scenario.alternatives().stream()
                .mapToInt(each -> each.simulation(scenario.random(1)).runsAtOnce())
                .min()
                .orElseThrow();
        runner.run(scenario, new Task(column(scenario.model(), choice.column()), choice, together), 0, total, done -> {
            done.series().forEach(receiver);
            done.notes().stream().filter(note -> notes.size() < MOST_NOTES).forEach(notes::add);
            progress.update(done.index() + 1, total);
        });
        return List.copyOf(notes);
    }

    private static Column column(Model model, @Nullable String wanted) {
        List<Column> columns = model.tables().get(0).columns().stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER)
                .toList();
        if (wanted == null) {
            return columns.get(0);
        }
        return columns.stream()
                .filter(column -> Heading.key(column.name()).equals(Heading.key(wanted)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of("--column"),
                        Spelling.unknown(
                                "column",
                                wanted,
                                columns.stream().map(Column::name).toList())));
    }

    /** {@code series} is empty if the run has none of the chosen years. */
    private record Done(long index, List<SiteSeries> series, List<Note> notes) implements Serializable {}

    private record Task(Column column, SeriesChoice choice, int together) implements Job<Done> {
        @Override
        public int together(Scenario scenario) {
            return together;
        }

        @Override
        public List<Done> run(Scenario scenario, long from, long to, int threads) {
            List<RunRequest> runs = new ArrayList<>();
            for (long index = from; index < to; index++) {
                RandomStreams random = scenario.random(replicate(scenario, index));
                runs.add(alternative(scenario, index)
                        .request(new Replicate(random, Set.of(TableSpec.YEARS), false, threads)));
            }
            List<Done> done = new ArrayList<>();
            for (Results results : scenario.model().runAll(runs)) {
                done.add(read(scenario, from + done.size(), results));
            }
            return done;
        }

        private static Alternative alternative(Scenario scenario, long index) {
            return scenario.alternatives().get((int) (index / scenario.replicates()));
        }

        private static int replicate(Scenario scenario, long index) {
            return (int) (index % scenario.replicates()) + 1;
        }

        private Done read(Scenario scenario, long index, Results results) {
            Table years = results.years();
            int position = years.spec().indexOf(column);
            SeriesBuilder builder = new SeriesBuilder(choice);
            for (int row = 0; row < years.rowCount(); row++) {
                builder.add(years.site(row), years.year(row), years.value(row, position));
            }
            return new Done(
                    index,
                    builder
                            .build(
                                    alternative(scenario, index).name(),
                                    replicate(scenario, index),
                                    column.name(),
                                    true,
                                    scenario.written().place())
                            .stream()
                            .toList(),
                    results.notes());
        }
    }
}
