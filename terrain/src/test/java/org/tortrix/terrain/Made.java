package org.tortrix.terrain;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.tortrix.core.input.InputFile;
import org.tortrix.terrain.format.GeoTiffWriter;
import org.tortrix.terrain.format.RasterFile;
import org.tortrix.terrain.raster.Crs;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

/** Synthetic rasters for tests. */
public final class Made {
    private Made() {}

    /** Cells of 100 m, with a value for each column and row. */
    public static Raster raster(int columns, int rows, DoubleBinaryOperator value) {
        return Raster.of(
                new Grid(columns, rows, 0, 100.0 * rows, 100, 100, Crs.UNSTATED),
                cell -> value.applyAsDouble(cell % columns, cell / columns));
    }

    public static Raster read(Path file) {
        return RasterFile.open(InputFile.of(file)).read(1);
    }

    public static Path write(Path file, GeoTiffWriter writer) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            writer.writeTo(out);
        }
        return file;
    }
}
