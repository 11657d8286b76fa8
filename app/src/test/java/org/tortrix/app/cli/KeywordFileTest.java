package org.tortrix.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.app.BearGulch;
import org.tortrix.app.Cli;

class KeywordFileTest {
    private static final String KEY = "base.key";

    @TempDir
    Path folder;

    private BearGulch example;

    @BeforeEach
    void copyTheExample() {
        example = BearGulch.in(folder);
    }

    /** Columns as SAS counts them: from 1, with both ends included. */
    private static String text(String line, int from, int to) {
        return line.substring(from - 1, to).strip();
    }

    private static double number(String line, int from, int to) {
        return Double.parseDouble(text(line, from, to));
    }

    private List<String> totals(String file, String season) throws IOException {
        return example.read("out/" + file)
                .lines()
                .filter(line -> text(line, 19, 22).equals(season)
                        && text(line, 23, 24).equals("TO")
                        && text(line, 25, 28).equals("TOT")
                        && text(line, 29, 32).equals("TREE"))
                .toList();
    }

    @Test
    void theListingRunsAlikeInColumnsWithTabsAndConverted() throws IOException {
        String columns = example.years(KEY, "out");
        assertThat(columns.lines()).hasSize(1 + 3 * 13);
        String tabbed = example.read(KEY)
                .lines()
                .map(line -> line.length() <= 12
                        ? line + "\t\t"
                        : Stream.of(line.split("(?<=\\G.{10})"))
                                .map(String::strip)
                                .collect(Collectors.joining("\t", "", "\t")))
                .collect(Collectors.joining("\r\n", "\t1\t2\t3\t4\t5\t6\t7\r\n", "\r\n"));
        Files.writeString(example.file("tabs.key"), tabbed.replace("FLYUNIT", "flyunit"));
        assertThat(example.years("tabs.key", "tabs")).isEqualTo(columns);

        Cli.ok("convert", example.file(KEY), "--out", example.file("elsewhere/base.yaml"));
        assertThat(example.years("elsewhere/base.yaml", "converted")).isEqualTo(columns);
        for (String file : List.of("biomass.out", "insect.out", "adamage.out", "adisp.out", "flight.csv")) {
            assertThat(example.file("converted/" + file))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(example.file("out/" + file));
        }
    }

    /** At the second density, values are too wide for their columns in plain notation. */
    @ParameterizedTest
    @ValueSource(strings = {"egg_masses_per_m2=5", "eggs_per_ha=1e12"})
    void theSasProgramsColumnsHoldTheIndicators(String eggs) throws IOException {
        example.years(KEY, "out", "--set", "initial." + eggs);
        Map<String, Map<String, String>> years = example.rows("out/years.csv").stream()
                .collect(Collectors.toMap(row -> row.get("site") + row.get("year"), row -> row));
        ToDoubleBiFunction<String, String> expected = (line, column) -> Double.parseDouble(
                years.get(text(line, 3, 10) + text(line, 15, 18)).get(column));
        assertThat(example.read("out/insect.out").lines()).allMatch(line -> line.length() == 38 + 11 * 8);
        assertThat(totals("insect.out", "SUMR")).hasSize(39).allSatisfy(line -> {
            assertThat(text(line, 11, 14)).isEqualTo("NONE");
            // A field holds four digits or more, down to a millionth of a moth per tree.
            double females = expected.applyAsDouble(line, "females_per_ha") / number(line, 33, 38);
            assertThat(number(line, 47, 54)).isCloseTo(females, within(Math.max(1e-9, 0.001 * females)));
            assertThat(number(line, 63, 70) * number(line, 33, 38))
                    .isCloseTo(expected.applyAsDouble(line, "eggs_per_ha"), withinPercentage(0.1));
        });
        assertThat(totals("biomass.out", "FALL")).hasSize(39).allSatisfy(line -> {
            assertThat(100 * (1 - number(line, 39, 48) / number(line, 69, 82)))
                    .isCloseTo(expected.applyAsDouble(line, "defoliation_pct"), within(1e-4));
            assertThat(number(line, 83, 96))
                    .isCloseTo(expected.applyAsDouble(line, "foliage_g_per_tree"), within(1e-4));
        });
        // Table 1 of Crookston 1991: trees per hectare, and new and total foliage per tree.
        String bear01 = totals("biomass.out", "SPRG").get(0);
        assertThat(Stream.of(number(bear01, 33, 38), number(bear01, 39, 48), number(bear01, 59, 68))
                        .map(Math::round))
                .containsExactly(1212L, 1640L, 6463L);
        List<String> flights = example.read("out/adisp.out").lines().toList();
        for (int row = 0; row + 3 < flights.size(); row++) {
            double laid = number(flights.get(row), 44, 54);
            // Less than one egg on a hectare counts as none in the next year.
            assertThat(laid < 1 ? 0 : laid)
                    .isCloseTo(expected.applyAsDouble(flights.get(row + 3), "eggs_per_ha"), withinPercentage(1e-3));
        }
    }

    @Test
    void keywordsWithoutFieldsTakeEffect() throws IOException {
        String base = example.years(KEY, "base");
        example.edit(KEY, "END\n", "MGMTID\nSPRY\nSPRAY\nFOLSUM\nPOPSUM\nEND\n");
        example.edit(KEY, "PROJECT", "WRITEFOL\nCALLBW\nDISPDIR\nSPRYUNIT\nSTARTYR        1986.\nPROJECT");
        Cli run = Cli.ok("run", example.file(KEY), "--out", example.file("out"));
        assertThat(run.err()).contains("CALLBW", "DISPDIR", "SPRYUNIT");
        assertThat(example.rows("out/years.csv").stream()
                        .filter(row -> !row.get("spray_date").isEmpty())
                        .map(row -> row.get("site")))
                .containsOnly("BEAR01");
        assertThat(totals("insect.out", "SUMR").subList(0, 2))
                .extracting(line -> text(line, 11, 14))
                .containsExactly("SPRY", "NONE");
        assertThat(example.file("out").toFile().list()).contains("foliage.csv", "crowns.csv");
        assertThat(example.read("out/foliage/BEAR02.wri")).startsWith(" BEAR02");

        Files.writeString(
                example.file("cones.key"),
                Files.readString(Path.of("examples/bear-gulch", KEY)).replace("STOP", "CONES\nSTOP"));
        assertThat(example.years("cones.key", "cones")).isNotEqualTo(base);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FLYUNIT|FLYUNT|line 16: unknown keyword \"FLYUNT\"; did you mean \"FLYUNIT\"?",
                "END|CALLBW|line 19: ADDSTAND has no END before ADDSTAND on line 24",
                "BEAR02 |BEAR20 |line 24: the stand BEAR02 has no location",
                "FLYUNIT|SPRAY            .4|line 16: SPRAY: field 1 holds \".4\", but no description of that field survives",
                "-999|FLYSUM|line 11: STNDLOCS: its list of stands is not ended by -999",
                "STOP|FLYSUM|ends here without STOP",
                "PROJECT|STOP\\nPROJECT|line 33: found \"PROJECT\" after STOP",
                "ADDSTAND         22.|ADDSTAND         23.|line 19: ADDSTAND: unit 23 is not open",
                "1998.|19x8.|line 32: PROJECT: field 1 (last year) is \"19x8.\"",
                "insect.out|../insect.out|line 5: original_files.insects: found \"../insect.out\"; expected the name of a file within the output folder",
                "insect.out|years.csv|years.csv: would be written twice"
            })
    void aFaultNamesItsLine(String old, String mistake, String message) throws IOException {
        example.edit(KEY, old, mistake.replace("\\n", "\n"));
        assertThat(Cli.refused("run", example.file(KEY), "--out", example.file("out")))
                .contains(message);
        assertThat(example.file("out")).doesNotExist();
        assertThat(example.file("insect.out")).doesNotExist();
    }

    @Test
    void anOutputNeverReplacesAnInput() throws IOException {
        String foliage = example.read("bear01.wri");
        example.edit(KEY, "insect.out", "bear01.wri");
        assertThat(Cli.refused("run", example.file(KEY), "--out", folder)).contains("is an input");
        assertThat(example.read("bear01.wri")).isEqualTo(foliage);
    }
}
