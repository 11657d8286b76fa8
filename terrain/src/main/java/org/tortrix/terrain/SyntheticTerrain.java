package org.tortrix.terrain;

import java.util.Optional;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.terrain.raster.Crs;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

/** Made-up ground, for trying a model without data. It is no real place. */
final class SyntheticTerrain {
    /** The landforms on offer. */
    enum Shape {
        MOUNTAINS,
        V_VALLEYS
    }

    private static final Key<Shape> SHAPE = Key.withDefault(
            "shape",
            Type.choice(Shape.class),
            Shape.MOUNTAINS,
            "Branching valleys with patchy forest, or two straight valleys that fall to the south");
    private static final Key<Integer> COLUMNS =
            Key.withDefault("columns", Type.fixedInteger(4, 5000), 120, "Cells from west to east");
    private static final Key<Integer> ROWS =
            Key.withDefault("rows", Type.fixedInteger(4, 5000), 90, "Cells from north to south");
    private static final Key<Double> CELL =
            Key.withDefault("cell_size_m", Type.fixedNumber(Bounds.between(1, 10_000)), 200.0, "The width of a cell");
    private static final Key<Integer> SEED =
            Key.withDefault("seed", Type.fixedInteger(0, Integer.MAX_VALUE), 1, "Another seed gives other mountains");

    static final Key<Section> KEY = Key.optional(
            "synthetic",
            Type.group(SHAPE, COLUMNS, ROWS, CELL, SEED),
            "Generated terrain in place of an elevation raster");

    private static final double FLOOR_M = 800;
    private static final double RELIEF_M = 1700;
    private static final double TREE_LINE_M = 2300;
    private static final int LATTICE = 64;

    private final Section keys;
    private final Grid grid;
    private final double[] lattice;

    SyntheticTerrain(Section keys) {
        this.keys = keys;
        this.grid = new Grid(
                keys.get(COLUMNS),
                keys.get(ROWS),
                0,
                keys.get(ROWS) * keys.get(CELL),
                keys.get(CELL),
                keys.get(CELL),
                Crs.UNSTATED);
        this.lattice = new RandomStreams(keys.get(SEED), 0)
                .stream("terrain").doubles(LATTICE * LATTICE).toArray();
    }

    Grid grid() {
        return grid;
    }

    Raster elevationM() {
        return Raster.of(grid, keys.get(SHAPE) == Shape.MOUNTAINS ? this::mountainsM : this::valleysM);
    }

    /** Patchy forest that thins out towards the tree line; nothing for the straight valleys, which are uniform. */
    Optional<Raster> cover(Raster elevationM) {
        return keys.get(SHAPE) != Shape.MOUNTAINS
                ? Optional.empty()
                : Optional.of(Raster.of(grid, cell -> {
                    double patches = 0.4 + 0.45 * noise(grid.centreX(cell) / 2500 + 31, grid.centreY(cell) / 2500 + 17);
                    double share =
                            patches * Math.min(1, (TREE_LINE_M - elevationM.values()[cell]) / 150);
                    return share < 0.2 ? 0 : share;
                }));
    }

    /** Floors at a quarter and three quarters of the width, with a ridge between them. */
    private double valleysM(int cell) {
        double quarter = grid.columns() / 4.0;
        double cellsFromFloor = Math.abs(cell % grid.columns() % (2 * quarter) - quarter);
        return FLOOR_M
                + 0.75 * RELIEF_M * cellsFromFloor / quarter
                + 0.1 * RELIEF_M * grid.centreY(cell) / grid.north();
    }

    /** A winding trunk valley that falls to the east, with side valleys on both flanks. */
    private double mountainsM(int cell) {
        double x = grid.centreX(cell) / grid.east();
        double y = grid.centreY(cell) / grid.north();
        double fromTrunk = Math.abs(y - 0.5 - 0.3 * (noise(3 * x, 5) - 0.5));
        double flank = Math.min(1, fromTrunk / 0.45);
        double across = 4.5 * x + 1.2 * fromTrunk + 0.9 * noise(4 * x + 9, 4 * y);
        double spur = 2 * Math.abs(across - Math.rint(across));
        double rough = noise(14 * x + 20, 11 * y + 40) + 0.4 * noise(31 * x, 24 * y + 7);
        return FLOOR_M + RELIEF_M * (0.1 * (1 - x) + Math.pow(flank, 0.8) * (0.4 + 0.42 * spur + 0.12 * rough));
    }

    /** Smooth hills from 0 to 1, about one unit wide. */
    private double noise(double x, double y) {
        int i = (int) x;
        int j = (int) y;
        double u = (x - i) * (x - i) * (3 - 2 * (x - i));
        double v = (y - j) * (y - j) * (3 - 2 * (y - j));
        return (1 - v) * ((1 - u) * at(i, j) + u * at(i + 1, j)) + v * ((1 - u) * at(i, j + 1) + u * at(i + 1, j + 1));
    }

    private double at(int i, int j) {
        return lattice[j % LATTICE * LATTICE + i % LATTICE];
    }
}
