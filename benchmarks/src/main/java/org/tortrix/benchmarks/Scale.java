package org.tortrix.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How time and memory grow with the work, and how time falls with a second thread. */
final class Scale {
    private static final int MANY_STANDS = 10_000;

    private Scale() {}

    private record Growth(String name, Invocation usual, Invocation tenfold) {}

    static void printThreads(Stopwatch watch) throws IOException, InterruptedException {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            Markdown.note("Two threads against one: this machine has one core.");
            return;
        }
        Markdown.table("Two threads against one", "Work", "One thread", "Two threads", "Ratio");
        threads(watch, "Bear Gulch, 20,000 replicates", bearGulch(20_000));
        threads(watch, "Bear Gulch, 100,000 replicates", bearGulch(100_000));
        threads(watch, "10,000 stands with flight, one replicate of 13 years", stands(MANY_STANDS));
    }

    private static void threads(Stopwatch watch, String name, Invocation run) throws IOException, InterruptedException {
        List<Timing> one = new ArrayList<>();
        List<Timing> two = new ArrayList<>();
        double[] ratios = new double[watch.rounds()];
        for (int round = 0; round < watch.rounds(); round++) {
            one.add(watch.once(run.with("--threads", "1")));
            two.add(watch.once(run.with("--threads", "2")));
            ratios[round] = one.get(round).seconds() / two.get(round).seconds();
        }
        Markdown.row(name, Timing.median(one).time(), Timing.median(two).time(), Timing.ratios(ratios));
    }

    static void printSizes(Stopwatch watch) throws IOException, InterruptedException {
        Markdown.table("Ten times the size", "Work", "Heap", "Time", "At ten times", "Peak memory", "At ten times");
        for (Growth growth : growths()) {
            String heap = growth.tenfold.javaOptions().replaceAll("\\D", "") + " MB";
            Timing usual = watch.median(growth.usual);
            Timing tenfold = watch.median(growth.tenfold);
            Markdown.row(growth.name, heap, usual.time(), tenfold.time(), usual.memory(), tenfold.memory());
        }
    }

    private static List<Growth> growths() throws IOException {
        Invocation timber = Invocation.run("examples/timber/scenario.yaml").inHeap(256);
        Invocation jones = Invocation.run("examples/jones/scenario.yaml", "years=500", "weather=random-by-site")
                .inHeap(512);
        Invocation ludwig = Invocation.run("examples/ludwig/scenario.yaml").inHeap(256);
        Invocation budMoth = Invocation.run("examples/larch-bud-moth/weather.yaml", "replicates=20")
                .inHeap(256);
        return List.of(
                new Growth("1,000 stands with flight", stands(MANY_STANDS / 10), stands(MANY_STANDS)),
                new Growth(
                        "The timber example, 20 replicates", timber.set("replicates=20"), timber.set("replicates=200")),
                new Growth(
                        "Jones, 400 sites for 500 years",
                        jones.set("landscape.grid={columns: 20, rows: 20}"),
                        jones.set("landscape.grid={columns: 80, rows: 50}")),
                new Growth("Ludwig, 1,000 years", ludwig.set("years=1000"), ludwig.set("years=10000")),
                new Growth(
                        "Larch bud moth, 20 replicates of 30 years", budMoth.set("years=30"), budMoth.set("years=300")),
                new Growth("Synthetic mountains, 258,530 cells for 100 years", grid(502, 515), grid(1587, 1629)));
    }

    private static Invocation bearGulch(int replicates) {
        return Invocation.run(EnsembleSpeed.SCENARIO, "replicates=" + replicates)
                .inHeap(256);
    }

    private static Invocation grid(int columns, int rows) {
        return Invocation.run(Commands.GRID, "terrain.synthetic.columns=" + columns, "terrain.synthetic.rows=" + rows)
                .inHeap(512);
    }

    private static Invocation stands(int count) throws IOException {
        return Invocation.run(SyntheticForest.write(Stopwatch.SCRATCH, count).toString())
                .inHeap(512);
    }
}
