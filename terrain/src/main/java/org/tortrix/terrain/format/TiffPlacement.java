package org.tortrix.terrain.format;

import java.util.Arrays;
import java.util.Optional;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.terrain.raster.Crs;
import org.tortrix.terrain.raster.Grid;

/**
 * Where a TIFF lies on the earth: by its own tags, or by a world file beside it.
 *
 * @param southUp whether its first row is the southernmost
 */
record TiffPlacement(Grid grid, boolean southUp) {
    static TiffPlacement of(TiffDirectory tags, InputFile file) {
        GeoKeys keys = GeoKeys.read(tags);
        Crs crs = keys.crs();
        if (crs.kind() == Crs.Kind.UNSTATED) {
            crs = Headers.companionCrs(file);
        }
        Affine affine = Affine.of(tags, keys.pixelIsPoint())
                .or(() -> Headers.companion(file, "tfw").map(Affine::of))
                .orElseThrow(() -> new InputException(
                        file.place(),
                        "is a picture without a place or a cell size; expected a GeoTIFF, or a .tfw file beside it"));
        if (affine.skew() > 1e-9 * Math.abs(affine.stepX()) || affine.stepX() < 0) {
            throw new InputException(
                    file.place(),
                    "is rotated or mirrored; expected north at the top. Straighten it in a GIS, or with: gdalwarp old.tif new.tif");
        }
        int rows = (int) tags.whole(Tag.ROWS, 0);
        double shift = affine.atCentre() ? 0.5 : 0;
        double firstEdge = affine.y() - shift * affine.stepY();
        Grid grid = new Grid(
                (int) tags.whole(Tag.COLUMNS, 0),
                rows,
                affine.x() - shift * affine.stepX(),
                Math.max(firstEdge, firstEdge + rows * affine.stepY()),
                affine.stepX(),
                Math.abs(affine.stepY()),
                crs);
        return new TiffPlacement(Headers.checked(grid, file.place()), affine.stepY() > 0);
    }

    /** The first cell's corner or centre, and the steps to the next column and row. */
    private record Affine(double x, double y, double stepX, double stepY, double skew, boolean atCentre) {
        static Optional<Affine> of(TiffDirectory tags, boolean atCentre) {
            double[] scale = tags.numbers(Tag.PIXEL_SCALE);
            double[] tie = tags.numbers(Tag.TIE_POINTS);
            double[] matrix = tags.numbers(Tag.TRANSFORMATION);
            if (scale.length >= 2 && tie.length >= 6) {
                return Optional.of(new Affine(
                        tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], -scale[1], 0, atCentre));
            }
            return matrix.length < 8
                    ? Optional.empty()
                    : Optional.of(new Affine(
                            matrix[3],
                            matrix[7],
                            matrix[0],
                            matrix[5],
                            Math.abs(matrix[1]) + Math.abs(matrix[4]),
                            atCentre));
        }

        static Affine of(InputFile worldFile) {
            double[] terms = Arrays.stream(worldFile.text().strip().split("\\s+"))
                    .mapToDouble(word -> Numbers.parse(word.replace(',', '.')).orElse(Double.NaN))
                    .toArray();
            if (terms.length != 6 || Arrays.stream(terms).anyMatch(Double::isNaN)) {
                throw new InputException(worldFile.place(), "is not a world file; expected six numbers");
            }
            return new Affine(terms[4], terms[5], terms[0], terms[3], Math.abs(terms[1]) + Math.abs(terms[2]), true);
        }
    }
}
