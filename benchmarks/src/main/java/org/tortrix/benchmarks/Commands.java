package org.tortrix.benchmarks;

import java.io.IOException;
import java.util.List;

/** Commands that people wait for, on all cores, each against the time that it should stay under. */
final class Commands {
    static final String GRID = "benchmarks/scenarios/grid.yaml";

    private static final Invocation BITTERROOT = Invocation.run(
                    GRID, "terrain={elevation: ../../../shared/data/terrain/bitterroot_landscape.tif}")
            .inHeap(512);

    private static final String STATIONS = "../shared/data/weather/stations/";

    private static final List<Target> TARGETS = List.of(
            new Target("`describe`", 1, Invocation.tortrix("describe")),
            new Target("`describe western-budworm`", 1, Invocation.tortrix("describe", "western-budworm")),
            new Target("The Bear Gulch example", 5, Invocation.run("examples/bear-gulch/scenario.yaml")),
            new Target("The timber example", 10, Invocation.run("examples/timber/scenario.yaml")),
            new Target(
                    "Jones, 393 sites for 500 years",
                    2,
                    Invocation.run("examples/jones-province/scenario.yaml", "years=500", "weather=random-by-site")),
            new Target(
                    "`weather show`, 125 years as .dly",
                    1,
                    Invocation.tortrix("weather", "show", STATIONS + "USC00107386.dly")),
            new Target(
                    "`weather show`, a long record as .csv.gz",
                    1,
                    Invocation.tortrix("weather", "show", STATIONS + "USC00106388.csv.gz")),
            new Target("Bitterroot, 258,530 cells for 100 years in 512 MB", 20, BITTERROOT));

    private record Target(String name, int seconds, Invocation invocation) {}

    private Commands() {}

    static void print(Stopwatch watch) throws IOException, InterruptedException {
        Markdown.table("Whole commands", "Command", "Time", "Target", "Peak memory");
        for (Target target : TARGETS) {
            if (target.invocation.lacksData()) {
                Markdown.row(target.name, "needs ../shared/data", target.seconds + " s", "-");
            } else {
                Timing timing = watch.median(target.invocation);
                Markdown.row(
                        target.name,
                        timing.time(),
                        target.seconds + " s" + (timing.seconds() < target.seconds ? "" : ", missed"),
                        timing.memory());
            }
        }
        String days = Stopwatch.SCRATCH.resolve("days.csv").toString();
        watch.once(Invocation.tortrix("weather", "generate", "--years", "2001-2548", "--out", days));
        Timing table = watch.median(Invocation.tortrix("weather", "show", days));
        Markdown.row("`weather show`, 200,000 synthetic days as CSV", table.time(), "-", table.memory());
    }
}
