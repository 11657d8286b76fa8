package org.tortrix.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.app.Cli;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Table;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;
import org.tortrix.testkit.Runs;

class StudyCommandsTest {
    private static final String BEAR_GULCH = "examples/bear-gulch/scenario.yaml";

    @TempDir
    Path folder;

    private static Map<String, String> contents(Path results) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> list = Files.list(results)) {
            for (Path path : list.toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
        }
        return files;
    }

    private static List<NamedCsvRecord> rows(Path csv) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(csv)).stream()
                .toList();
    }

    private static long savedBytes(Path results) {
        File[] saved = results.toFile().listFiles((unused, name) -> name.endsWith(".checkpoint"));
        return saved == null || saved.length == 0 ? 0 : saved[0].length();
    }

    private Object[] sobol(String out, int threads) {
        return new Object[] {
            "sensitivity",
            BEAR_GULCH,
            "--vary",
            "DISERT",
            "--vary",
            "initial.egg_masses_per_m2=1..9",
            "--measure",
            "max:eggs_per_ha",
            "--set",
            "years.to=1989",
            "--replicates",
            1,
            "--samples",
            256,
            "--threads",
            threads,
            "--out",
            folder.resolve(out)
        };
    }

    @Test
    void aStudyKilledOnTheWayAndResumedGivesTheSameBytes() throws Exception {
        Path killed = folder.resolve("killed");
        Process process = new ProcessBuilder(Cli.command(List.of("-XX:TieredStopAtLevel=1"), sobol("killed", 1)))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive() && savedBytes(killed) < 5000) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(killed.resolve("report.html"))
                .as(Files.readString(folder.resolve("log")))
                .doesNotExist();

        assertThat(Cli.ok(sobol("killed", 2)).err()).contains("Resumed after");
        assertThat(Cli.ok(sobol("alone", 1)).err()).doesNotContain("Resumed");
        assertThat(contents(killed))
                .containsOnlyKeys("report.html", "sensitivity.csv", "failures.csv", "study.json")
                .isEqualTo(contents(folder.resolve("alone")));
    }

    @Test
    void aPointOfASweepIsTheRunThatSetGives() throws IOException {
        Cli.ok(
                "sweep",
                BEAR_GULCH,
                "--vary",
                "DISERT=-4e-5,-4e-6",
                "--vary",
                "treatments.1.kill=0.4,0.9",
                "--measure",
                "final:eggs_per_ha:to=1990:sites=max",
                "--replicates",
                2,
                "--out",
                folder);
        NamedCsvRecord point = rows(folder.resolve("runs.csv")).get(1);
        Scenario same = Scenario.read(
                Path.of(BEAR_GULCH),
                List.of(Setting.parse("DISERT=-4e-5"), Setting.parse("alternatives.spray.treatments.1.kill=0.4")));
        Table years = Runs.run(same, "spray", 2).years();
        Column eggs = years.spec().column("eggs_per_ha").orElseThrow();
        double most = years.sites().stream()
                .mapToDouble(site -> years.series(site, eggs)[4])
                .max()
                .orElseThrow();
        assertThat(point.getFields()).containsExactly("spray", "1", "-4.0E-5", "0.4", "2", Numbers.exact(most));
    }

    @Test
    void aWorkbookIsFittedAndItsPresetIsStatedInTheReportOfARun() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "model: larch-bud-moth\nyears: 5");
        Table truth = Runs.run("model: larch-bud-moth\nyears: 5", "MORW=0.33").years();
        Path book = folder.resolve("synthetic counts.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Counts");
            sheet.value(0, 0, "Year");
            sheet.value(0, 1, "Value");
            for (int row = 0; row < truth.rowCount(); row++) {
                sheet.value(row + 1, 0, truth.year(row));
                sheet.value(
                        row + 1,
                        1,
                        truth.value(row, truth.spec().column("larvae").orElseThrow()));
            }
        }
        Path fit = folder.resolve("fit");
        Cli.ok("calibrate", scenario, book, "--column", "larvae", "--vary", "MORW", "--samples", 30, "--out", fit);
        assertThat(Double.parseDouble(rows(fit.resolve("estimates.csv")).get(0).getField("best")))
                .isCloseTo(0.33, within(0.001));

        String preset = "preset=fit/fit.preset.yaml";
        Cli.ok("run", scenario, "--set", preset, "--replicates", 3, "--out", folder.resolve("run"));
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains("It was fitted to synthetic counts.xlsx", "--vary MORW --samples 30")
                .doesNotContain("--out");
        assertThat(rows(folder.resolve("run/draws.csv")))
                .extracting(row -> row.getField("name"))
                .hasSize(3)
                .containsOnly("preset.egg_mortality");
        assertThat(Cli.refused(
                        "calibrate",
                        scenario,
                        book,
                        "--column",
                        "larvae",
                        "--vary",
                        "K",
                        "--set",
                        preset,
                        "--out",
                        fit))
                .contains("fit.preset.yaml: is an input, and would be overwritten");
    }

    /** One thread runs the four searches together, and four threads run one each. */
    @Test
    void aCalibrationIsTheSameOnAnyNumberOfThreads() throws IOException {
        Path targets = Files.writeString(folder.resolve("synthetic.csv"), """
                target,alternative,measure,low,high,tolerance
                Defoliation,season,mean:defoliation_pct,25,25,5
                """);
        for (int threads : new int[] {1, 4}) {
            Cli.ok(
                    "calibrate",
                    "examples/bear-gulch/fit-field.yaml",
                    targets,
                    "--targets",
                    "--vary",
                    "SPRNGD=0.15..0.8",
                    "--vary",
                    "stage_degree_days.times=0.6..1.1",
                    "--samples",
                    30,
                    "--threads",
                    threads,
                    "--out",
                    folder.resolve("on" + threads));
        }
        for (String name : List.of("estimates.csv", "posterior.csv")) {
            assertThat(folder.resolve("on4").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("on1").resolve(name));
        }
    }

    @Test
    void theTradeOffFindsTheInsecticideAndBuysLessDamageWithMoreSprays() throws IOException {
        Cli.ok("trade-off", BEAR_GULCH, "--replicates", 1, "--samples", 16, "--out", folder);
        List<NamedCsvRecord> rows = rows(folder.resolve("trade-off.csv"));
        assertThat(rows.get(0).getField("plan")).isEqualTo("no-action");
        assertThat(rows.get(0).getField("cost")).isEqualTo("0");
        List<NamedCsvRecord> plans = rows.subList(2, rows.size());
        assertThat(plans)
                .extracting(row -> Double.parseDouble(row.getField("cost")))
                .hasSizeGreaterThan(1)
                .isSorted();
        assertThat(plans)
                .extracting(row -> -Double.parseDouble(row.getField("damage")))
                .isSorted();
        assertThat(Double.parseDouble(plans.get(plans.size() - 1).getField("damage_change")))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sweep --vary DISERTT=-1..0                         | did you mean "DISERT"?
            sweep --vary SPRNGD=0.5..0.2                       | is empty
            sweep                                              | name what to sweep
            sweep --vary SPRNGD --steps 1                      | --steps: found 1; expected a whole number from 2
            sensitivity --measure max:defoliaton_pct           | did you mean "defoliation_pct"?
            sensitivity --method sobel                         | did you mean "sobol"?
            sensitivity --alternative spary                    | did you mean "spray"?
            sensitivity --within 0                             | expected a percentage above 0
            trade-off --alternative no-action                  | the alternative no-action has no insecticide
            calibrate examples/larch-bud-moth/engadin.csv --vary SPRNGD --column eggs_per_ha=larvae | no observation matches a site and year
            """)
    void badInputIsRefusedAndLeavesNoFolder(String command, String message) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.add(1, BEAR_GULCH);
        words.addAll(List.of("--out", folder.resolve("out")));
        assertThat(Cli.refused(words.toArray())).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
