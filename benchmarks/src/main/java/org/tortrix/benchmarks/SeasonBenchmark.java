package org.tortrix.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.scenario.Scenario;

/**
 * A season of each model, once Java has compiled it. Whole replicates are run and divided by their seasons, so that lean
 * years and outbreaks weigh as they do in use.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "@config/java.options")
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls prepare.
public class SeasonBenchmark {
    /** They are run in turn, so that those that are timed are those whose seasons were counted. */
    private static final int CALLS = 8;

    @Param
    public Workload workload;

    private Scenario scenario;
    private Simulation simulation;
    private int together;
    private int call;

    @Setup
    public void prepare() {
        scenario = workload.scenario();
        simulation = scenario.alternatives().get(0).simulation(scenario.random(1));
        together = workload.isOneByOne() ? 1 : simulation.runsAtOnce();
    }

    /** As many replicates as an ensemble runs at once. */
    @Benchmark
    public List<Results> replicates() {
        int first = call * together + 1;
        call = (call + 1) % CALLS;
        return scenario.model()
                .runAll(IntStream.range(first, first + together)
                        .mapToObj(number -> new RunRequest(
                                simulation, new Replicate(scenario.random(number), Set.of(TableSpec.YEARS), false, 1)))
                        .toList());
    }

    /** What one call does, on average. A season without insects costs next to nothing, and does not count. */
    record Work(int replicates, double seasons) {}

    static Work work(Workload workload) {
        SeasonBenchmark benchmark = new SeasonBenchmark();
        benchmark.workload = workload;
        benchmark.prepare();
        double seasons = 0;
        for (int i = 0; i < CALLS; i++) {
            for (Results results : benchmark.replicates()) {
                seasons += seasonsWithInsects(results.years(), workload.insects());
            }
        }
        return new Work(benchmark.together, seasons / CALLS);
    }

    static int seasonsWithInsects(Table years, String column) {
        Column insects = years.spec().column(column).orElseThrow();
        return (int) IntStream.range(0, years.rowCount())
                .filter(row -> years.value(row, insects) > 0)
                .count();
    }

    static void print() throws RunnerException {
        Markdown.table(
                "The models alone, warm",
                "Model",
                "Seasons with insects",
                "A replicate",
                "A season",
                "Standard deviation");
        for (Workload workload : Workload.values()) {
            Work work = work(workload);
            Result<?> micros = new Runner(new OptionsBuilder()
                            .include(SeasonBenchmark.class.getName())
                            .param("workload", workload.name())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult();
            Markdown.row(
                    workload.title(),
                    Numbers.brief(work.seasons() / work.replicates()),
                    Numbers.brief(micros.getScore() / work.replicates() / 1000) + " ms",
                    Numbers.brief(micros.getScore() / work.seasons()) + " µs",
                    Numbers.fixed(100 * micros.getStatistics().getStandardDeviation() / micros.getScore(), 0) + "%");
        }
    }
}
