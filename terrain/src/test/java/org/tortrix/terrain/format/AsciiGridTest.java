package org.tortrix.terrain.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.terrain.raster.Crs;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

class AsciiGridTest {
    private static final String CLEAN =
            "ncols 3\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 50\nNODATA_value -1\n1.5 2 3\n4 -1 6\n";

    static Stream<byte[]> spellings() {
        return Stream.concat(
                Stream.of(
                                CLEAN,
                                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace('\n', '\r'),
                                CLEAN.replace(' ', '\t').toUpperCase(Locale.ROOT),
                                CLEAN.replace('.', ','),
                                CLEAN.replace("-1", "nan"),
                                CLEAN.replace("3\n4", "3 4").strip(),
                                CLEAN.replace("xllcorner 1000", "xllcenter 1025")
                                        .replace("yllcorner 2000", "yllcenter 2025"),
                                CLEAN.replace("NODATA_value -1\n", "").replace("-1", "-9999"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(CLEAN.getBytes(StandardCharsets.UTF_16), CLEAN.getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAlike(byte[] bytes) {
        Raster raster = RasterFile.open(InputFile.of("map.txt", bytes)).read(1);
        assertThat(raster.grid()).isEqualTo(new Grid(3, 2, 1000, 2100, 50, 50, Crs.UNSTATED));
        assertThat(Arrays.toString(raster.values())).isEqualTo("[1.5, 2.0, 3.0, 4.0, NaN, 6.0]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-1 6 | -1 x6 | line 8: found \"x6\"; expected a number",
                "-1 6 | -1 | ends after 5 values; the header promises 3 x 2",
                "-1 6 | -1 6 7 | line 8: holds too many values",
                "cellsize | celsize | line 5: unknown header name \"celsize\"; did you mean \"cellsize\"?",
                "cellsize 50 | cellsize 0 | expected sizes above 0",
                "ncols 3 | ncols 3000000000 | more than the limit of 40 million",
                "nrows 2 | ncols 2 | line 2: the header has ncols twice"
            })
    void namesTheFault(String sound, String faulty, String message) {
        assertThatThrownBy(() -> RasterFile.open(InputFile.of("map.asc", CLEAN.replace(sound, faulty)))
                        .read(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** At 45 degrees a degree of longitude is 78.847 km, and one of latitude 111.132 km. */
    @Test
    void tinyCellsWithinTheGlobeAreDegrees() {
        Grid grid = RasterFile.open(InputFile.of(
                        "map.asc",
                        CLEAN.replace("1000", "-114").replace("2000", "44.999").replace("50", "0.001")))
                .grid();
        assertThat(grid.cellWidthM()).isCloseTo(78.847, within(0.001));
        assertThat(grid.cellHeightM()).isCloseTo(111.132, within(0.001));
    }
}
