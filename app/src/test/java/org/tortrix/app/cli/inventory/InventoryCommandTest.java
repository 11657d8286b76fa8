package org.tortrix.app.cli.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tortrix.app.Cli;
import org.tortrix.core.input.InputFile;
import org.tortrix.forest.foliage.FoliageReader;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.StandFoliage;

class InventoryCommandTest {
    private static final String TREES = "examples/timber/trees.csv";

    /** The sums of the example's rows, worked out apart from the program. */
    @Test
    void showSumsUpAStand() {
        Cli shown = Cli.ok("inventory", "show", TREES);
        assertThat(shown.out()).contains("tree list", "1,662", "47.2");
        assertThat(shown.err()).contains("no habitat type is given; 260", "no location is given; 118");
        assertThat(Cli.ok("inventory", "show", "examples/bear-gulch/bear01.wri").out())
                .contains("BEAR01", "1,212 host trees");
    }

    @Test
    void showNamesEveryBadRow(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), "species,dbh_cm,trees_per_ha\nDF,,10\nDF,20,-4\n");
        assertThat(Cli.refused("inventory", "show", file)).contains("line 2", "no diameter", "line 3", "found -4");
    }

    @Test
    void foliageWritesAFileThatCanBeRead(@TempDir Path folder) {
        Path file = folder.resolve("stand.wri");
        Cli.ok(
                "inventory",
                "foliage",
                TREES,
                "--inventory-year",
                2025,
                "--year",
                2045,
                "--habitat",
                520,
                "--elevation-m",
                1524,
                "--out",
                file);
        StandFoliage foliage = FoliageReader.read(InputFile.of(file));
        assertThat(foliage.header().year()).isEqualTo(2045);
        assertThat(foliage.header().elevationM()).isCloseTo(1524, within(1e-9));
        assertThat(foliage.hosts()).extracting(ModelTree::host).containsOnly(Host.DF, Host.GF);
        assertThat(Cli.refused("inventory", "foliage", TREES, "--inventory-year", 2025, "--out", file))
                .contains("exists already");
    }

    @Test
    void foliageNeedsAYearThatTheStandCanReach() {
        assertThat(Cli.refused("inventory", "foliage", TREES)).contains("--inventory-year");
        assertThat(Cli.refused("inventory", "foliage", TREES, "--inventory-year", 2025, "--year", 2000))
                .contains("--year", "from 2025");
    }
}
