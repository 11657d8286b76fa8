package org.tortrix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** The longer jobs that people wait for, and the first command of a release. */
final class Waits {
    private static final int DISTRICT_STANDS = 1000;
    private static final int FOREST_STANDS = 10_000;

    private Waits() {}

    static void firstCommand(Figures figures) throws IOException, InterruptedException {
        Invocation run = Invocation.run("examples/bear-gulch/scenario.yaml");
        Figures.Rounds rounds = new Figures.Rounds();
        for (int round = 0; round < figures.watch.rounds(); round++) {
            if (figures.release.isPresent()) {
                rounds.released().add(figures.watch.once(run.through(unpackAnew(figures.release.get()))));
            }
            rounds.own().add(figures.watch.once(run.through(unpackAnew(Invocation.LAUNCHER))));
        }
        figures.printSeconds(
                "The Bear Gulch example as the first command of a new release, all cores", "first", "2 s", rounds);
    }

    /** Lays out a clone's build, or a release, as its archive would unpack. It returns the new launcher. */
    private static Path unpackAnew(Path launcher) throws IOException {
        Path root = launcher.toRealPath().resolve("..").normalize();
        Path built = Files.exists(root.resolve("pom.xml")) ? root.resolve("app/target/launcher") : root;
        Path home = Files.createTempDirectory(Stopwatch.SCRATCH, "unpacked");
        for (Path folder : List.of(root.resolve("config"), root.resolve("examples"), built.resolve("lib"))) {
            PathUtils.copyDirectory(folder, home.resolve(folder.getFileName()));
        }
        Files.copy(built.resolve("tortrix.jar"), home.resolve("tortrix.jar"));
        return Files.copy(launcher, home.resolve("tortrix"), StandardCopyOption.COPY_ATTRIBUTES);
    }

    static void calibration(Figures figures) throws IOException, InterruptedException {
        Invocation fit = Invocation.tortrix("calibrate", "examples/bear-gulch/fit-field.yaml")
                .with("examples/bear-gulch/targets-field.csv", "--targets", "--samples", "30")
                .with("--vary", "TREQ=0..121", "--vary", "stage_degree_days.times=0.6..1.1")
                .with("--vary", "DISERT=-4e-5..-1e-6:log", "--vary", "SPRNGD=0.15..0.8")
                .with("--out", Invocation.RESULTS.toString())
                .onOneCore();
        figures.printSeconds(
                "Calibrating the preset `field`",
                "calibrate",
                "a share of 0.33",
                figures.compare(fit, figures.fewRounds()));
    }

    static void district(Figures figures) throws IOException, InterruptedException {
        SyntheticDistrict district = SyntheticDistrict.write(Stopwatch.SCRATCH.resolve("district"), DISTRICT_STANDS);
        Invocation run =
                Invocation.run(district.outbreak().toString()).onOneCore().inHeap(512);
        figures.printSeconds(
                "A district: 1,000 inventory stands, 5 years, 2 alternatives, 100 replicates, 512 MB heap",
                "district",
                "a share of 0.5",
                figures.compare(run, figures.fewRounds()));
        Invocation plan = Invocation.tortrix("plan", district.survey().toString())
                .with(
                        "--inventory",
                        district.survey().resolveSibling("FVS_StandInit.csv").toString())
                .with("--station", "mccall", "--year", "2025", "--cost-per-ha", "100", "--budget", "2000000")
                .with("--out", Invocation.RESULTS.toString())
                .onOneCore()
                .inHeap(512);
        figures.printSeconds(
                "`plan` on those stands, 512 MB heap",
                "district",
                "the district's time",
                figures.alone(plan, figures.fewRounds()));
    }

    static void century(Figures figures) throws IOException, InterruptedException {
        SyntheticDistrict district = SyntheticDistrict.write(Stopwatch.SCRATCH.resolve("district"), DISTRICT_STANDS);
        Invocation run =
                Invocation.run(district.century().toString()).onOneCore().inHeap(128);
        figures.printSeconds(
                "1,000 inventory stands for a century without budworm, 128 MB heap",
                "century",
                "a share of 0.5",
                figures.compare(run, figures.watch.rounds()));
    }

    static void threads(Figures figures) throws IOException, InterruptedException {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            System.err.println("Two threads against one: this machine has one core.");
            return;
        }
        Invocation run = Invocation.run(
                SyntheticForest.write(Stopwatch.SCRATCH, FOREST_STANDS).toString());
        Figures.Rounds one = new Figures.Rounds();
        Figures.Rounds two = new Figures.Rounds();
        for (int round = 0; round < figures.watch.rounds(); round++) {
            figures.round(run.with("--threads", "1"), one);
            figures.round(run.with("--threads", "2"), two);
        }
        figures.print(
                "10,000 stands in one replicate of 13 years: two threads against one, all cores",
                "threads",
                "1.7 times",
                two,
                Figures.ratios(Figures.seconds(one.own()), Figures.seconds(two.own())),
                Figures.ratios(Figures.seconds(one.released()), Figures.seconds(two.released())),
                " times");
    }
}
