package org.tortrix.terrain.path;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Problems;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.core.sheet.SheetReader;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

/**
 * Paths that a user lists: a column {@code cell}, then {@code step_1}, {@code step_2} and so on. Cells are numbered from
 * 1, row by row from the north-west, and 0 is off the map. A cell that is not listed keeps what it has.
 */
public final class PathTable implements Paths {
    private static final Heading CELL = Heading.of("cell", "origin", "from");

    private final int[] @Nullable [] paths;

    private PathTable(int[] @Nullable [] paths) {
        this.paths = paths;
    }

    public static PathTable read(InputFile file, SheetOptions options, Raster elevationM) {
        Sheet sheet = SheetReader.of(file, options).read(CELL, step(1));
        List<Field> steps = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> sheet.find(step(k)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        if (sheet.fields().stream()
                        .filter(field -> Heading.key(field.name()).matches("step ?\\d+"))
                        .count()
                > steps.size()) {
            throw new InputException(
                    sheet.place(), "has no column step_" + (steps.size() + 1) + ", but has later steps");
        }
        Field origins = sheet.field(CELL);
        int[][] paths = new int[elevationM.grid().cells()][];
        Problems problems = new Problems();
        for (Row row : sheet.rows()) {
            problems.check(() -> {
                int origin = cell(row, origins, 1, elevationM.grid());
                if (paths[origin] != null) {
                    throw row.error(origins, "cell " + (origin + 1) + " is listed twice");
                }
                paths[origin] = path(row, steps, elevationM);
            });
        }
        problems.throwIfAny();
        return new PathTable(paths);
    }

    /** How many cells have a row. */
    public long listed() {
        return Arrays.stream(paths).filter(Objects::nonNull).count();
    }

    @Override
    public int enter(int origin, int step, int previous) {
        int[] path = paths[origin];
        return path == null || step >= path.length ? previous : path[step];
    }

    private static Heading step(int number) {
        return Heading.of("step_" + number, "step" + number);
    }

    private static int[] path(Row row, List<Field> steps, Raster elevationM) {
        int[] path = steps.stream()
                .takeWhile(step -> !row.isMissing(step))
                .mapToInt(step -> cell(row, step, 0, elevationM.grid()))
                .map(cell -> cell == OUTSIDE || elevationM.has(cell) ? cell : OUTSIDE)
                .toArray();
        if (steps.stream().skip(path.length).anyMatch(step -> !row.isMissing(step))) {
            throw row.error(steps.get(path.length), "is empty, but the path goes on after it");
        }
        return path;
    }

    private static int cell(Row row, Field field, int least, Grid grid) {
        int number = row.integer(field);
        if (number < least || number > grid.cells()) {
            throw row.error(
                    field,
                    "found " + number + "; expected a cell from 1 to " + grid.cells() + " (the map has "
                            + grid.columns() + " columns and " + grid.rows() + " rows)"
                            + (least == 0 ? ", or 0 for off the map" : ""));
        }
        return number - 1;
    }
}
