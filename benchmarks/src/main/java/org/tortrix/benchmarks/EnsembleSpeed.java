package org.tortrix.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tortrix.core.input.Numbers;

/** A stand-season through {@code ./tortrix run} on one core: start, compilation, garbage, tables and report included. */
final class EnsembleSpeed {
    static final String SCENARIO = "benchmarks/scenarios/bear-gulch.yaml";

    private EnsembleSpeed() {}

    static void print(Stopwatch watch, List<Integer> sizes) throws IOException, InterruptedException {
        boolean compares = Baseline.isPresent();
        Invocation run = Invocation.run(SCENARIO).with("--threads", "1").onOneCore();
        if (compares) {
            Baseline.build(watch);
            run = run.set("weather={file: '../../" + Baseline.WEATHER + "', elevation_m: " + Baseline.STATION_M + "}");
        }
        Markdown.table(
                "Bear Gulch on one core",
                "Replicates",
                "Seasons with insects",
                "Whole command",
                "A season",
                "Baseline",
                "Ratio");
        for (int replicates : sizes) {
            measure(watch, run.with("--replicates", Integer.toString(replicates)), replicates, compares);
        }
        if (!compares) {
            Markdown.note(
                    "The weather is generated, and there is no ratio: that needs ../shared/baseline and a C compiler.");
        }
        if (!watch.canPin()) {
            Markdown.note(
                    "Without taskset Java compiles and collects garbage on other cores, which flatters these figures.");
        }
    }

    private static void measure(Stopwatch watch, Invocation run, int replicates, boolean compares)
            throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        double[] baselineMicros = new double[watch.rounds()];
        double[] ratios = new double[watch.rounds()];
        long seasons = 0;
        for (int round = 0; round < watch.rounds(); round++) {
            timings.add(watch.once(run));
            if (round == 0) {
                seasons = seasonsWithInsects(Invocation.RESULTS.resolve("years.csv"));
            }
            if (compares) {
                baselineMicros[round] = Baseline.microsPerSeason(watch);
                ratios[round] = baselineMicros[round]
                        * seasons
                        / (1e6 * timings.get(round).seconds());
            }
        }
        Timing timing = Timing.median(timings);
        Markdown.row(
                Numbers.fixed(replicates, 0),
                Numbers.fixed((double) seasons, 0),
                timing.time(),
                Numbers.brief(1e6 * timing.seconds() / seasons) + " µs",
                compares ? Numbers.brief(Timing.median(baselineMicros)) + " µs" : "-",
                compares ? Timing.ratios(ratios) : "-");
    }

    /** Only a season that ends with moths counts, since one without insects costs next to nothing. */
    static long seasonsWithInsects(Path years) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(years)) {
            return rows.stream()
                    .filter(row -> !row.getField("females_per_ha").equals("0"))
                    .count();
        }
    }
}
