package org.tortrix.terrain.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Section;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.terrain.Made;
import org.tortrix.terrain.raster.Raster;

class PathsTest {
    /** Nine columns, with the floor in the fifth, falling to the south. */
    private static final Raster VALLEY = Made.raster(9, 9, (column, row) -> 1000 + 50 * Math.abs(column - 4) - 5 * row);

    @Test
    void downValleyRunsToTheFloorAndThenOut() {
        assertThat(follow(Drainage.downValley(VALLEY), 5 * 9 + 2, 6))
                .containsExactly(48, 49, 58, 67, 76, Paths.OUTSIDE);
    }

    @Test
    void upValleyKeepsToTheMainStreamAndStopsAtTheDivide() {
        Paths up = Drainage.upValley(VALLEY);
        assertThat(follow(up, 76, 3)).containsExactly(67, 58, 49);
        assertThat(follow(up, 47, 4)).containsExactly(46, 45, 45, 45);
    }

    @Test
    void aPitSpillsOverItsLowestRim() {
        Raster pitted = Made.raster(
                9, 9, (column, row) -> column == 4 && row == 4 ? 500 : VALLEY.values()[(int) (9 * row + column)]);
        assertThat(follow(Drainage.downValley(pitted), 31, 3)).containsExactly(40, 49, 58);
    }

    @Test
    void aFlatDrainsStraightToItsOutlet() {
        Raster lake = Made.raster(
                7, 5, (column, row) -> column == 6 && row == 2 ? 10 : column % 6 == 0 || row % 4 == 0 ? 100 : 10);
        assertThat(follow(Drainage.downValley(lake), 15, 6)).containsExactly(16, 17, 18, 19, 20, Paths.OUTSIDE);
    }

    @Test
    void windRunsStraightOnAPlainAndTurnsAlongAValley() {
        assertThat(follow(Wind.bent(Made.raster(9, 9, (column, row) -> 0), 315, 0.8), 1, 2))
                .containsExactly(11, 21);
        assertThat(follow(Wind.bent(VALLEY, 315, 0.8), 1, 2)).containsExactly(10, 19);
        assertThat(follow(Wind.bent(VALLEY, 315, 0), 1, 2)).containsExactly(11, 21);
    }

    @Property(tries = 60, seed = "1")
    void onAnyGroundEveryPathLeavesTheMapAndNothingIsLost(@ForAll long seed) {
        Random random = new Random(seed);
        Raster ground = Made.raster(
                12, 10, (column, row) -> random.nextInt(30) == 0 ? Double.NaN : random.nextInt(4) * 40 - 50);
        double[] leaving = IntStream.range(0, 120)
                .mapToDouble(cell -> ground.has(cell) ? random.nextDouble() : 0)
                .toArray();
        List<Paths> outward = List.of(Drainage.downValley(ground), Wind.bent(ground, random.nextInt(360), 1));
        for (Paths paths : outward) {
            assertThat(IntStream.range(0, 120).filter(ground::has))
                    .allMatch(cell -> follow(paths, cell, 120).contains(Paths.OUTSIDE));
        }
        for (Paths paths : List.of(outward.get(0), outward.get(1), Drainage.upValley(ground))) {
            double[] arriving = new double[120];
            Transport.Losses losses = new Transport(paths, LandingPattern.MODAL.shares(1 + random.nextInt(5)))
                    .carry(
                            leaving,
                            arriving,
                            Raster.of(ground.grid(), cell -> random.nextDouble())
                                    .values());
            assertThat(Arrays.stream(arriving).sum() + losses.leftMap() + losses.missedCover())
                    .isCloseTo(Arrays.stream(leaving).sum(), within(1e-10));
            assertThat(IntStream.range(0, 120)).allMatch(cell -> ground.has(cell) || arriving[cell] == 0);
        }
    }

    @Test
    void landsByTableOneAlongAListedPath() {
        Paths table = table("Cell;Step 1;Step 2;Step 3;Step 4\n1;5;9;2;0\n3;4;;;\n");
        double[] leaving = new double[81];
        double[] arriving = new double[81];
        leaving[0] = 100;
        leaving[2] = 10;
        leaving[6] = 1;
        double left = new Transport(table, LandingPattern.DECREASING.shares(5)).carry(leaving, arriving);
        assertThat(new double[] {arriving[4], arriving[8], arriving[1], left, arriving[3], arriving[6]})
                .containsExactly(new double[] {43, 23, 13, 21, 10, 1}, within(1e-12));
    }

    @Test
    void everyRowOfTableOneSumsToOne() {
        for (LandingPattern pattern : LandingPattern.values()) {
            for (int cells = 1; cells <= LandingPattern.FARTHEST; cells++) {
                assertThat(Arrays.stream(pattern.shares(cells)).sum()).isCloseTo(1, within(1e-15));
            }
        }
    }

    @Test
    void namesEveryFaultOfATable() {
        assertThatThrownBy(() -> table("cell,step_1,step_2\n1,82,\n2,,3\n3,4,5\n3,4,5\n"))
                .hasMessageContainingAll(
                        "line 2", "from 1 to 81", "line 3", "goes on after it", "line 5", "listed twice");
        assertThatThrownBy(() -> table("cell,step_1,step_3\n1,2,3\n")).hasMessageContaining("no column step_2");
    }

    private static Paths table(String text) {
        return PathTable.read(
                InputFile.of("paths.csv", text),
                SheetOptions.from(new Section(Node.Mapping.empty(Place.of("test")), "")),
                VALLEY);
    }

    private static List<Integer> follow(Paths paths, int origin, int steps) {
        List<Integer> cells = new ArrayList<>();
        for (int cell = origin; cells.size() < steps && cell != Paths.OUTSIDE; cells.add(cell)) {
            cell = paths.enter(origin, cells.size(), cell);
        }
        return cells;
    }
}
