package org.tortrix.terrain.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.tortrix.core.input.FileKind;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

/** A raster file whose header has been read and checked. */
public interface RasterFile {
    /** The most cells that a raster may have. */
    int MAX_CELLS = 40_000_000;

    /** Reads the header of a GeoTIFF or an ESRI ASCII grid, whatever the file is called. */
    static RasterFile open(InputFile file) {
        try {
            byte[] start;
            try (InputStream in = file.open()) {
                start = in.readNBytes(FileKind.START_BYTES);
            }
            Optional<FileKind> other = FileKind.of(start).filter(kind -> kind != FileKind.TIFF && kind != FileKind.ZIP);
            if (other.isPresent()) {
                throw new InputException(
                        file.place(),
                        "is " + other.get().words() + "; expected a raster. Export it as GeoTIFF from a GIS");
            }
            return TiffDirectory.isTiff(start) ? new GeoTiff(file) : new AsciiGrid(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** {@code GeoTIFF} or {@code ESRI ASCII grid}. */
    String format();

    Grid grid();

    int bands();

    /** Whether it has a table of colours, as maps of classes do. */
    boolean hasPalette();

    /** The cells of a band, counted from 1. */
    Raster read(int band);
}
