package org.tortrix.terrain.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;
import org.tortrix.core.report.Report;
import org.tortrix.terrain.Gdal;
import org.tortrix.terrain.Made;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;
import org.tortrix.terrain.raster.Resampler;
import org.tortrix.testkit.Needs;

/** Real rasters against the check values of the reference data, and against GDAL. */
class SampleRastersTest {
    @ParameterizedTest
    @CsvSource({
        "missoula_valley.tif, 1, 714, 975, 0, 930, 2465, 1330.49, 1681, 1629",
        "bitterroot_landscape.tif, 1, 502, 515, 0, 964, 2794, 1662.26, 1077, 988",
        "bitterroot_landscape.tif, 5, 502, 515, 0, 0, 75, 29.57, 0, 0",
        "dogrib_elevation.asc, 1, 357, 223, 0, 1299, 2825, 1693.25, 2298, 1410",
        "dogrib_forest.asc, 1, 357, 223, 324, 1, 102, NaN, 101, 40",
        "zion_srtm.tif, 1, 465, 457, 0, 1024, 2892, 1842.55, 1728, 1772",
        "zion_nlcd2011.tif, 1, 1073, 1359, 0, 11, 95, NaN, 42, 42",
        "vancouver_north_shore.tif, 1, 480, 240, 0, -4.22, 1751.11, 500.48, 0, 136.89"
    })
    void cells(
            String name,
            int band,
            int columns,
            int rows,
            int missing,
            double min,
            double max,
            double mean,
            double first,
            double last) {
        Raster raster = open(name).read(band);
        DoubleSummaryStatistics cells = raster.statistics();
        assertThat(List.of(raster.grid().columns(), raster.grid().rows())).containsExactly(columns, rows);
        assertThat(cells.getCount()).isEqualTo(columns * rows - missing);
        assertThat(new double[] {cells.getMin(), cells.getMax(), raster.values()[0], raster.values()[columns * rows - 1]
                })
                .containsExactly(new double[] {min, max, first, last}, within(0.005));
        if (!Double.isNaN(mean)) {
            assertThat(cells.getAverage()).isCloseTo(mean, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "missoula_valley.tif, 714743.625, 5217463.358, 30.9236, 5e-4, EPSG:32611",
        "bitterroot_landscape.tif, 708282.992, 5182553.117, 30, 5e-4, EPSG:32611",
        "dogrib_elevation.asc, 457900, 5739100, 100, 0, coordinate system not stated",
        "zion_srtm.tif, -113.239583, 37.512917, 0.000833, 5e-7, EPSG:4326",
        "zion_nlcd2011.tif, 301903.344, 4154086.472, 31.530, 5e-4, 'UTM Zone 12, Northern Hemisphere'",
        "vancouver_north_shore.tif, -123.299861, 49.499861, 0.000833, 5e-7, EPSG:4326"
    })
    void places(String name, double west, double north, double cell, double rounding, String system) {
        Grid grid = open(name).grid();
        assertThat(new double[] {grid.west(), grid.north(), grid.cellWidth()})
                .containsExactly(new double[] {west, north, cell}, within(rounding));
        assertThat(grid.crs().name()).isEqualTo(system);
    }

    @ParameterizedTest
    @CsvSource({
        "bitterroot_landscape.tif, 5, 0=83126",
        "dogrib_forest.asc, 1, 1=4698 2=27424 3=20763 4=295 7=164 11=1612 31=14684 40=319 101=8883 102=445",
        "zion_nlcd2011.tif, 1, 41=196044 42=564668 43=6825"
    })
    void classes(String name, int band, String counts) {
        Raster raster = open(name).read(band);
        for (String count : counts.split(" ")) {
            int code = Integer.parseInt(count.split("=")[0]);
            assertThat(code + "="
                            + (int) raster.map(value -> value == code ? 1 : 0)
                                    .statistics()
                                    .getSum())
                    .isEqualTo(count);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bitterroot_landscape.tif", "zion_srtm.tif", "zion_nlcd2011.tif", "dogrib_forest.asc"})
    void gdalFindsOurCopyInTheSamePlaceWithTheSameValues(String name, @TempDir Path folder) throws IOException {
        Raster raster = open(name).read(1);
        Path copy = Made.write(
                folder.resolve("copy.tif"),
                GeoTiffWriter.ofFloats(raster.grid()).add("copy", raster.values()));
        assertThat(asGdalSees(copy, folder))
                .isNotEmpty()
                .isEqualTo(asGdalSees(Needs.shared("data/terrain/" + name), folder));
    }

    @Test
    void reprojectedForestMatchesGdalwarp(@TempDir Path folder) throws IOException {
        Raster forest = open("zion_nlcd2011.tif").read(1).map(code -> code == 42 ? 1 : 0);
        Grid grid = open("zion_srtm.tif").grid().withCellSize(300);
        Made.write(
                folder.resolve("forest.tif"),
                GeoTiffWriter.ofFloats(forest.grid()).add("forest", forest.values()));
        // Fine cells first: GDAL's own average takes a turned cell for its bounding box.
        Gdal.run(
                folder,
                "gdalwarp -t_srs EPSG:4326 -te " + grid.west() + " " + grid.south() + " " + grid.east() + " "
                        + grid.north() + " -ts " + 15 * grid.columns() + " " + 15 * grid.rows(),
                "forest.tif",
                "fine.tif");
        Gdal.run(
                folder,
                "gdal_translate -r average -outsize " + grid.columns() + " " + grid.rows(),
                "fine.tif",
                "gdal.tif");
        Raster expected = Made.read(folder.resolve("gdal.tif"));
        Raster ours =
                Resampler.between(forest.grid(), grid, 0.5, Place.of("forest")).apply(forest);
        DoubleSummaryStatistics errors = Raster.of(
                        grid, cell -> Math.abs(ours.values()[cell] - expected.values()[cell]))
                .statistics();
        assertThat(errors.getCount()).isGreaterThan(grid.cells() / 2);
        assertThat(errors.getAverage()).isLessThan(0.01);
    }

    @Test
    void summarises() {
        Report report = RasterSummary.report(InputFile.of(Needs.shared("data/terrain/bitterroot_landscape.tif")));
        assertThat(report.answer().get(0)).contains("502 x 515 cells of 30 m", "8 bands", "EPSG:32611");
        assertThat(report.summary().orElseThrow().rows().get(4)).containsExactly("5", "0", "29.6", "75", "0");
    }

    private static List<String> asGdalSees(Path file, Path folder) {
        List<String> lines =
                Gdal.run(folder, "gdalinfo -checksum -proj4", file).lines().toList();
        return Stream.concat(
                        lines.stream().filter(line -> line.matches("(Size is|Upper Left|Lower Right|'\\+proj).*")),
                        lines.stream().filter(line -> line.contains("Checksum")).limit(1))
                .toList();
    }

    private static RasterFile open(String name) {
        return RasterFile.open(InputFile.of(Needs.shared("data/terrain/" + name)));
    }
}
