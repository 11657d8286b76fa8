package org.tortrix.terrain.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;

/** A GeoTIFF file in strips or tiles. */
final class GeoTiff implements RasterFile {
    static final String SAVE_AGAIN =
            "Save it again from a GIS, or with: gdal_translate -ot Float32 -co COMPRESS=DEFLATE old.tif new.tif";

    private static final int PALETTE = 3;
    private static final int MOST_ROW_BYTES = 64 << 20;

    private final InputFile file;
    private final TiffDirectory tags;
    private final TiffSamples samples;
    private final Compression compression;
    private final TiffPlacement placement;
    private final int blockColumns;
    private final int blockRows;
    private final double noData;

    GeoTiff(InputFile file) throws IOException {
        this.file = file;
        this.tags = new TiffDirectory(file);
        long columns = tags.whole(Tag.COLUMNS, 0);
        long rows = tags.whole(Tag.ROWS, 0);
        Headers.checkSize(columns, rows, file.place());
        this.compression = Compression.of(tags.whole(Tag.COMPRESSION, 1), file.place());
        this.samples = TiffSamples.of(tags, file.place());
        this.placement = TiffPlacement.of(tags, file);
        long across = tags.whole(Tag.TILE_COLUMNS, columns);
        long down = Math.min(rows, tags.whole(Tag.TILE_ROWS, tags.whole(Tag.ROWS_PER_STRIP, rows)));
        if (across < 1
                || down < 1
                || bands() < 1
                || (double) across * samples.perCell() * samples.size() > MOST_ROW_BYTES) {
            throw new IOException("it is damaged");
        }
        this.blockColumns = (int) across;
        this.blockRows = (int) down;
        this.noData = Numbers.parse(tags.text(Tag.NO_DATA)).orElse(Double.NaN);
    }

    @Override
    public String format() {
        return "GeoTIFF";
    }

    @Override
    public Grid grid() {
        return placement.grid();
    }

    @Override
    public int bands() {
        return (int) tags.whole(Tag.BANDS, 1);
    }

    @Override
    public boolean hasPalette() {
        return tags.whole(Tag.PHOTOMETRIC, 1) == PALETTE;
    }

    @Override
    public Raster read(int band) {
        Headers.checkBand(band, bands(), file.place());
        boolean tiled = tags.has(Tag.TILE_OFFSETS);
        double[] offsets = tags.numbers(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        double[] lengths = tags.numbers(tiled ? Tag.TILE_BYTES : Tag.STRIP_BYTES);
        int across = (grid().columns() + blockColumns - 1) / blockColumns;
        int blocks = across * ((grid().rows() + blockRows - 1) / blockRows);
        long first = samples.perCell() == 1 ? (long) (band - 1) * blocks : 0;
        if (Math.min(offsets.length, lengths.length) < first + blocks) {
            throw file.unreadable(new IOException("it is damaged"));
        }
        Band target = new Band(
                samples.perCell() == 1 ? 0 : band - 1,
                metadata("scale", band).orElse(1),
                metadata("offset", band).orElse(0),
                new float[grid().cells()]);
        // A block that was never written holds no data, or zeros in a file without a mark for that.
        Arrays.fill(target.values(), tags.has(Tag.NO_DATA) ? Float.NaN : (float) target.offset());
        List<Integer> inFileOrder = IntStream.range((int) first, (int) first + blocks)
                .filter(block -> lengths[block] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(block -> offsets[block]))
                .toList();
        try (SeekingInput in = new SeekingInput(file)) {
            for (int block : inFileOrder) {
                try (InputStream bytes = compression.unpack(in.read((long) offsets[block], (long) lengths[block]))) {
                    readBlock(
                            bytes, block % blocks % across * blockColumns, block % blocks / across * blockRows, target);
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return new Raster(grid(), target.values());
    }

    private record Band(int sample, double scale, double offset, float[] values) {}

    private void readBlock(InputStream bytes, int left, int top, Band band) throws IOException {
        Grid grid = grid();
        byte[] packed = new byte[blockColumns * samples.perCell() * samples.size()];
        double[] numbers = new double[blockColumns];
        for (int row = top; row < Math.min(grid.rows(), top + blockRows); row++) {
            if (bytes.readNBytes(packed, 0, packed.length) < packed.length) {
                throw new EOFException();
            }
            samples.decode(packed, band.sample(), numbers);
            int start = (placement.southUp() ? grid.rows() - 1 - row : row) * grid.columns() + left;
            for (int i = 0; i < Math.min(blockColumns, grid.columns() - left); i++) {
                float value = (float) (numbers[i] * band.scale() + band.offset());
                band.values()[start + i] = isMissing(numbers[i]) || !Float.isFinite(value) ? Float.NaN : value;
            }
        }
    }

    /** Programs print the largest floating-point numbers, their usual mark, with too few digits to match exactly. */
    private boolean isMissing(double number) {
        return number == noData
                || (samples.format() == 3 && ((float) number == (float) noData || Math.abs(number) > 1e38));
    }

    /** GDAL's scale or offset of a band, by which whole numbers stand for fractions. */
    private OptionalDouble metadata(String role, int band) {
        Matcher item = Pattern.compile("<Item [^<>]{0,80}sample=\"" + (band - 1) + "\" role=\"" + role + "\">([^<]*)")
                .matcher(tags.text(Tag.GDAL_METADATA));
        return item.find() ? Numbers.parse(item.group(1)) : OptionalDouble.empty();
    }
}
