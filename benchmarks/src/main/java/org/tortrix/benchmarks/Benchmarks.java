package org.tortrix.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code benchmarks/run}. It works from the project's root, and prints tables in Markdown. */
@Command(name = "benchmarks/run", sortOptions = false, description = "Measure the speed and memory of Tortrix.")
public final class Benchmarks implements Callable<Integer> {
    private static final int MOST_REPLICATES = 1_000_000;

    @Parameters(
            paramLabel = "PART",
            description = {
                "What to measure (default: seasons ensemble commands).",
                "seasons: each model alone and warm, with JMH",
                "ensemble: Bear Gulch on one core, against the baseline if it is there",
                "commands: everyday commands against their targets",
                "threads: two threads against one",
                "scale: each model at ten times the size",
                "all: all of these"
            })
    List<Part> parts = List.of(Part.SEASONS, Part.ENSEMBLE, Part.COMMANDS);

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "How often to time each command; the median is shown (default: 3).")
    int rounds = 3;

    @Option(
            names = "--replicates",
            split = ",",
            paramLabel = "N",
            description = "The sizes of the ensemble (default: 2000,5000,10000).")
    List<Integer> replicates = List.of(2000, 5000, 10_000);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    enum Part {
        SEASONS,
        ENSEMBLE,
        COMMANDS,
        THREADS,
        SCALE,
        ALL
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((fault, line, parsed) -> {
                    line.getErr().println("error: " + fault.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (rounds < 1 || replicates.stream().anyMatch(count -> count < 1 || count > MOST_REPLICATES)) {
            System.err.println("error: expected --rounds of 1 or more, and --replicates from 1 to " + MOST_REPLICATES);
            return 2;
        }
        try (Stopwatch watch = new Stopwatch(rounds)) {
            System.out.println(Machine.describe());
            if (wants(Part.SEASONS)) {
                SeasonBenchmark.print();
            }
            if (wants(Part.ENSEMBLE)) {
                EnsembleSpeed.print(watch, replicates);
            }
            if (wants(Part.COMMANDS)) {
                Commands.print(watch);
            }
            if (wants(Part.THREADS)) {
                Scale.printThreads(watch);
            }
            if (wants(Part.SCALE)) {
                Scale.printSizes(watch);
            }
        }
        return 0;
    }

    private boolean wants(Part part) {
        return parts.contains(part) || parts.contains(Part.ALL);
    }
}
