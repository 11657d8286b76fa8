package org.tortrix.terrain.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.tortrix.core.input.Numbers;
import org.tortrix.terrain.raster.Crs.GeoKey;
import org.tortrix.terrain.raster.Grid;

/** Builds a GeoTIFF band by band. Each band is compressed as it is added, so that many years take little memory. */
public final class GeoTiffWriter {
    private static final int STRIP_CELLS = 1 << 16;
    private static final int NO_BYTE = 255;
    private static final float NO_FLOAT = -9999;
    private static final int HEADER_BYTES = 8;

    private final Grid grid;
    private final boolean wholeNumbers;
    private final int stripRows;
    private final List<String> names = new ArrayList<>();
    private final List<byte[]> strips = new ArrayList<>();

    private GeoTiffWriter(Grid grid, boolean wholeNumbers) {
        this.grid = grid;
        this.wholeNumbers = wholeNumbers;
        this.stripRows = Math.max(1, Math.min(grid.rows(), STRIP_CELLS / grid.columns()));
    }

    public static GeoTiffWriter ofFloats(Grid grid) {
        return new GeoTiffWriter(grid, false);
    }

    /** For values from 0 to 254, which are rounded to whole numbers. */
    public static GeoTiffWriter ofBytes(Grid grid) {
        return new GeoTiffWriter(grid, true);
    }

    /** Adds a band, with NaN for no data. Its name holds only letters, digits, spaces and underscores. */
    public GeoTiffWriter add(String name, float[] values) {
        if (!name.matches("[\\w ]+") || values.length != grid.cells()) {
            throw new IllegalArgumentException("the band " + name + " has a bad name or size");
        }
        names.add(name);
        for (int from = 0; from < values.length; from += stripRows * grid.columns()) {
            int to = Math.min(values.length, from + stripRows * grid.columns());
            byte[] plain = new byte[(to - from) * (wholeNumbers ? 1 : 4)];
            ByteBuffer floats = littleEndian(plain);
            for (int cell = from; cell < to; cell++) {
                if (wholeNumbers) {
                    plain[cell - from] = (byte) (Float.isNaN(values[cell]) ? NO_BYTE : Math.round(values[cell]));
                } else {
                    floats.putFloat(Float.isNaN(values[cell]) ? NO_FLOAT : values[cell]);
                }
            }
            strips.add(deflate(plain));
        }
        return this;
    }

    /** The strips come first, then the long values of the tags, then the directory. */
    public void writeTo(OutputStream out) throws IOException {
        int[] offsets = new int[strips.size()];
        int end = HEADER_BYTES;
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = end;
            end = Math.addExact(end, strips.get(i).length);
        }
        Map<Tag, Field> fields = fields(offsets);
        ByteArrayOutputStream values = new ByteArrayOutputStream();
        byte[] directory = new byte[2 + 12 * fields.size() + 4];
        ByteBuffer entries = littleEndian(directory).putShort((short) fields.size());
        for (Map.Entry<Tag, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            entries.putShort((short) entry.getKey().number)
                    .putShort((short) field.type())
                    .putInt(field.count());
            if (field.bytes().length <= 4) {
                entries.put(Arrays.copyOf(field.bytes(), 4));
            } else {
                values.write(new byte[(end + values.size()) % 2]);
                entries.putInt(end + values.size());
                values.write(field.bytes());
            }
        }
        values.write(new byte[(end + values.size()) % 2]);
        byte[] header = {'I', 'I', 42, 0, 0, 0, 0, 0};
        littleEndian(header).putInt(4, end + values.size());
        out.write(header);
        for (byte[] strip : strips) {
            out.write(strip);
        }
        values.writeTo(out);
        out.write(directory);
    }

    private Map<Tag, Field> fields(int[] offsets) {
        int bands = names.size();
        Map<Tag, Field> fields = new EnumMap<>(Tag.class);
        fields.put(Tag.COLUMNS, Field.longs(grid.columns()));
        fields.put(Tag.ROWS, Field.longs(grid.rows()));
        fields.put(Tag.BITS_PER_SAMPLE, Field.repeated(wholeNumbers ? 8 : 32, bands));
        fields.put(Tag.COMPRESSION, Field.shorts(8));
        fields.put(Tag.PHOTOMETRIC, Field.shorts(1));
        fields.put(Tag.STRIP_OFFSETS, Field.longs(offsets));
        fields.put(Tag.BANDS, Field.shorts(bands));
        fields.put(Tag.ROWS_PER_STRIP, Field.longs(stripRows));
        fields.put(
                Tag.STRIP_BYTES,
                Field.longs(strips.stream().mapToInt(strip -> strip.length).toArray()));
        fields.put(Tag.PLANAR, Field.shorts(bands > 1 ? 2 : 1));
        if (bands > 1) {
            fields.put(Tag.EXTRA_SAMPLES, Field.repeated(0, bands - 1));
        }
        fields.put(Tag.SAMPLE_FORMAT, Field.repeated(wholeNumbers ? 1 : 3, bands));
        fields.put(Tag.PIXEL_SCALE, Field.doubles(List.of(grid.cellWidth(), grid.cellHeight(), 0.0)));
        fields.put(Tag.TIE_POINTS, Field.doubles(List.of(0.0, 0.0, 0.0, grid.west(), grid.north(), 0.0)));
        fields.put(
                Tag.GDAL_METADATA,
                Field.text(IntStream.range(0, bands)
                        .mapToObj(band -> "<Item name=\"DESCRIPTION\" sample=\"" + band + "\" role=\"description\">"
                                + names.get(band) + "</Item>")
                        .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>"))));
        fields.put(Tag.NO_DATA, Field.text(Numbers.exact(wholeNumbers ? NO_BYTE : NO_FLOAT)));
        if (!grid.crs().keys().isEmpty()) {
            addGeoKeys(fields);
        }
        return fields;
    }

    private void addGeoKeys(Map<Tag, Field> fields) {
        // Our corner is that of the cell's area, whatever the input's was.
        List<GeoKey> keys = Stream.concat(grid.crs().keys().stream(), Stream.of(GeoKey.of(GeoKeys.RASTER_TYPE, 1)))
                .sorted(Comparator.comparingInt(GeoKey::id))
                .toList();
        IntStream.Builder entries = IntStream.builder().add(1).add(1).add(0).add(keys.size());
        List<Double> numbers = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (GeoKey key : keys) {
            entries.add(key.id());
            if (!key.numbers().isEmpty()) {
                entries.add(Tag.GEO_NUMBERS.number).add(key.numbers().size()).add(numbers.size());
                numbers.addAll(key.numbers());
            } else if (!key.text().isEmpty()) {
                entries.add(Tag.GEO_TEXT.number).add(key.text().length() + 1).add(text.length());
                text.append(key.text()).append('|');
            } else {
                entries.add(0).add(1).add(key.code());
            }
        }
        fields.put(Tag.GEO_KEYS, Field.shorts(entries.build().toArray()));
        if (!numbers.isEmpty()) {
            fields.put(Tag.GEO_NUMBERS, Field.doubles(numbers));
        }
        if (!text.isEmpty()) {
            fields.put(Tag.GEO_TEXT, Field.text(text.toString()));
        }
    }

    private static byte[] deflate(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The value of a tag, with TIFF's number for its type. */
    private record Field(int type, int count, byte[] bytes) {
        static Field text(String text) {
            byte[] bytes = (text + "\0").getBytes(StandardCharsets.ISO_8859_1);
            return new Field(2, bytes.length, bytes);
        }

        static Field shorts(int... values) {
            byte[] bytes = new byte[2 * values.length];
            ByteBuffer buffer = littleEndian(bytes);
            Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
            return new Field(3, values.length, bytes);
        }

        static Field repeated(int value, int count) {
            return shorts(IntStream.generate(() -> value).limit(count).toArray());
        }

        static Field longs(int... values) {
            byte[] bytes = new byte[4 * values.length];
            littleEndian(bytes).asIntBuffer().put(values);
            return new Field(4, values.length, bytes);
        }

        static Field doubles(List<Double> values) {
            byte[] bytes = new byte[8 * values.size()];
            values.forEach(littleEndian(bytes)::putDouble);
            return new Field(12, values.size(), bytes);
        }
    }
}
