package org.tortrix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stand model in C, one loop to an equation, which Tortrix is measured against. */
final class Baseline {
    static final Path WEATHER = Path.of("../shared/baseline/baker-1986-1998.csv");
    static final String STATION_M = "1024.4";
    private static final Path SOURCE = Path.of("../shared/baseline/western_budworm.c");
    private static final Path PROGRAM = Stopwatch.SCRATCH.resolve("baseline");
    private static final Pattern REPORT = Pattern.compile("(\\d+) seasons, ([\\d.]+) us each");

    /** It cannot draw its eggs, so it starts from the middle of each quarter of the scenario's range. */
    private static final List<Integer> EGG_MASSES_PER_M2 = List.of(2, 4, 6, 8);

    /** Its time per season does not depend on the number of runs, so it need not make as many as Tortrix. */
    private static final int REPEATS = 100;

    private Baseline() {}

    static boolean isPresent() throws InterruptedException {
        return Files.exists(SOURCE) && Stopwatch.works(List.of("cc"), "--version");
    }

    static void build(Stopwatch watch) throws IOException, InterruptedException {
        watch.once(Invocation.of(
                List.of("cc", "-O3", "-march=native", "-o", PROGRAM.toString(), SOURCE.toString(), "-lm")));
    }

    /** Processor time for a season with insects, as it reports it: without its start and its reading of files. */
    static double microsPerSeason(Stopwatch watch) throws IOException, InterruptedException {
        double seasons = 0;
        double micros = 0;
        for (int masses : EGG_MASSES_PER_M2) {
            watch.once(Invocation.of(List.of(
                            PROGRAM.toString(),
                            "weather=" + WEATHER,
                            "station=" + STATION_M,
                            "masses=" + masses,
                            "repeat=" + REPEATS,
                            "examples/bear-gulch/bear01.wri:18:.4:.3",
                            "examples/bear-gulch/bear02.wri:32:1:.6",
                            "examples/bear-gulch/bear03.wri:18:1.5:.8"))
                    .onOneCore());
            Matcher report = REPORT.matcher(watch.printed());
            if (!report.find()) {
                throw new IOException("the baseline did not report its time");
            }
            seasons += Double.parseDouble(report.group(1));
            micros += Double.parseDouble(report.group(1)) * Double.parseDouble(report.group(2));
        }
        return micros / seasons;
    }
}
