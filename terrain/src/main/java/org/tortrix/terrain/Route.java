package org.tortrix.terrain;

import java.util.List;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.Setup;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.terrain.path.Drainage;
import org.tortrix.terrain.path.LandingPattern;
import org.tortrix.terrain.path.PathTable;
import org.tortrix.terrain.path.Paths;
import org.tortrix.terrain.path.Transport;
import org.tortrix.terrain.path.Wind;

/**
 * How something is carried across the terrain, as a scenario sets it.
 *
 * @param description for a report, such as {@code down the valleys, over up to 5 cells}
 */
public record Route(Transport transport, String description, List<Note> notes) {
    /** The winds that paths can be derived for. */
    public enum Direction {
        DOWN_VALLEY,
        UP_VALLEY,
        WIND
    }

    /** What holds where the scenario is silent. */
    public record Usual(Direction direction, LandingPattern pattern, int cells) {}

    private static final int FARTHEST = 200;

    private static final Key<Direction> DIRECTION =
            Key.optional("direction", Type.choice(Direction.class), "The wind that the paths follow");
    private static final Key<Double> WIND_FROM = Key.optional(
            "wind_from_deg",
            Type.fixedNumber(Bounds.between(0, 360)),
            "Where the prevailing wind comes from: 0 is north, 270 west");
    private static final Key<Double> BENDING = Key.withDefault(
            "wind_bending",
            Type.fixedNumber(Bounds.SHARE),
            0.8,
            "Share of the wind across the contours that a steep slope takes away (assumed)");
    private static final Key<FileName> TABLE =
            Key.optional("paths", Type.file(), "A table of each cell's path: cell, step_1, step_2 and so on");
    private static final Key<LandingPattern> PATTERN = Key.optional(
            "pattern", Type.choice(LandingPattern.class), "The distance matrix, from Thomson 1979, table 1");
    private static final Key<List<List<Double>>> MATRIX = Key.optional(
            "matrix",
            Type.list(Type.list(Type.fixedNumber(Bounds.SHARE))),
            "A distance matrix of your own: rows of the shares that land 1, 2, 3 and more cells away");
    private static final Key<Integer> CELLS =
            Key.optional("cells", Type.integer(1, FARTHEST), "The most cells travelled, which picks the matrix's row");

    /** The keys that choose the paths. */
    public static final GroupType PATH_KEYS = Type.group(
                    DIRECTION, WIND_FROM, BENDING, TABLE, SheetOptions.SHEET, SheetOptions.DECIMAL_MARK)
            .atMostOneOf(
                    List.of(DIRECTION, WIND_FROM, BENDING),
                    List.of(TABLE, SheetOptions.SHEET, SheetOptions.DECIMAL_MARK));

    /** The keys that choose the paths and the distances. */
    public static final GroupType KEYS =
            PATH_KEYS.plus(Type.group(PATTERN, MATRIX, CELLS).atMostOneOf(PATTERN, MATRIX));

    /**
     * Reads a group of {@link #KEYS}.
     *
     * @param common a group of {@link #PATH_KEYS}, which holds if {@code own} chooses no paths
     */
    public static Route read(Setup setup, Terrain terrain, Section own, Section common, Usual usual) {
        Section way = PATH_KEYS.keys().stream().anyMatch(own::has) ? own : common;
        double[] shares = shares(own, usual);
        String reach = ", over up to " + Numbers.count(shares.length, "cell") + " (about "
                + Numbers.brief(shares.length * Math.sqrt(terrain.grid().cellAreaHa()) * 100) + " m)";
        if (way.has(TABLE)) {
            InputFile file = setup.file(way.get(TABLE));
            SheetOptions options = SheetOptions.from(way);
            PathTable table = setup.files()
                    .cached(
                            PathTable.class,
                            List.of(terrain, file, options),
                            () -> PathTable.read(file, options, terrain.elevationM()));
            List<Note> notes = table.listed()
                            >= terrain.elevationM().statistics().getCount()
                    ? List.of()
                    : List.of(Note.warning(file.name() + " gives paths for " + Numbers.count(table.listed(), "cell")
                            + " of " + terrain.grid().cells() + ". Nothing leaves the others."));
            return new Route(new Transport(table, shares), "along the paths of " + file.name() + reach, notes);
        }
        boolean windy = way.has(WIND_FROM) || way.has(BENDING);
        Direction direction = way.find(DIRECTION).orElse(windy ? Direction.WIND : usual.direction());
        if (windy && direction != Direction.WIND) {
            throw way.error(
                    DIRECTION,
                    "a valley wind follows the drainage, so wind_from_deg and wind_bending do not apply; use \"direction: wind\", or leave them out");
        }
        Derived derived = direction == Direction.WIND
                ? new Derived(terrain, direction, way.get(WIND_FROM), way.get(BENDING))
                : new Derived(terrain, direction, 0, 0);
        return new Route(
                new Transport(setup.files().cached(Paths.class, derived, derived::paths), shares),
                derived.words() + reach,
                List.of());
    }

    private static double[] shares(Section own, Usual usual) {
        if (!own.has(MATRIX)) {
            int cells = own.find(CELLS).orElse(usual.cells());
            if (cells > LandingPattern.FARTHEST) {
                throw own.error(
                        CELLS,
                        "found " + cells + "; Thomson's matrices reach " + LandingPattern.FARTHEST
                                + " cells. To go farther, give a matrix or use larger cells");
            }
            return own.find(PATTERN).orElse(usual.pattern()).shares(cells);
        }
        List<double[]> rows =
                own.get(MATRIX).stream().map(row -> normalised(row, own)).toList();
        int cells = own.find(CELLS)
                .orElse(rows.stream().mapToInt(row -> row.length).max().orElse(1));
        return rows.stream()
                .filter(row -> row.length == cells)
                .findFirst()
                .orElseThrow(() -> own.error(MATRIX, "has no row that reaches " + Numbers.count(cells, "cell")));
    }

    /** Without the zeros that pad it, and with rounding spread so that nothing is made or lost. */
    private static double[] normalised(List<Double> row, Section own) {
        double sum = row.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 0.011 || row.size() > FARTHEST) {
            throw own.error(
                    MATRIX,
                    "a row has " + Numbers.count(row.size(), "share") + " with a sum of " + Numbers.brief(sum)
                            + "; expected at most " + FARTHEST + " with a sum of 1, as in [[1], [0.6, 0.4]]");
        }
        int length = IntStream.range(0, row.size())
                        .filter(step -> row.get(step) > 0)
                        .max()
                        .orElseThrow()
                + 1;
        return row.stream().limit(length).mapToDouble(share -> share / sum).toArray();
    }

    private record Derived(Terrain terrain, Direction direction, double fromDegrees, double bending) {
        Paths paths() {
            return switch (direction) {
                case DOWN_VALLEY -> Drainage.downValley(terrain.elevationM());
                case UP_VALLEY -> Drainage.upValley(terrain.elevationM());
                case WIND -> Wind.bent(terrain.elevationM(), fromDegrees, bending);
            };
        }

        String words() {
            return switch (direction) {
                case DOWN_VALLEY -> "down the valleys";
                case UP_VALLEY -> "up the valleys";
                case WIND -> "with a wind from " + Numbers.brief(fromDegrees) + " degrees, bent by the slopes";
            };
        }
    }
}
