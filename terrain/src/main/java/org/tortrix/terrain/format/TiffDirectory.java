package org.tortrix.terrain.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.tortrix.core.input.FileKind;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;

/** The tags of the first image in a TIFF or BigTIFF file. Later images are overviews and masks. */
final class TiffDirectory {
    /** Bytes in one value, by the number of its type; 0 for types that no tag of ours has. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;
    private static final int MOST_VALUES = 4_000_000;

    private final ByteOrder order;
    private final Map<Tag, Field> fields = new EnumMap<>(Tag.class);

    private record Field(int type, int count, ByteBuffer bytes) {}

    TiffDirectory(InputFile file) throws IOException {
        try (SeekingInput in = new SeekingInput(file)) {
            order = in.read(0, 1)[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            boolean big = unsigned(buffer(in.read(2, 2)), 0, 2) == 43;
            int word = big ? 8 : 4;
            int countBytes = big ? 8 : 2;
            long start = unsigned(buffer(in.read(word, word)), 0, word);
            long count = unsigned(buffer(in.read(start, countBytes)), 0, countBytes);
            if (count < 0 || count > 0xffff) {
                throw new IOException("it is damaged");
            }
            int entryBytes = 4 + 2 * word;
            byte[] entries = in.read(start + countBytes, count * entryBytes);
            for (int at = 0; at < entries.length; at += entryBytes) {
                readField(in, buffer(Arrays.copyOfRange(entries, at, at + entryBytes)), word, file.place());
            }
        }
    }

    static boolean isTiff(byte[] start) {
        return FileKind.of(start).equals(Optional.of(FileKind.TIFF));
    }

    ByteOrder order() {
        return order;
    }

    boolean has(Tag tag) {
        return fields.containsKey(tag);
    }

    long whole(Tag tag, long fallback) {
        double[] values = numbers(tag);
        return values.length == 0 ? fallback : (long) values[0];
    }

    /** Empty if the tag is absent. */
    double[] numbers(Tag tag) {
        Field field = fields.get(tag);
        if (field == null) {
            return new double[0];
        }
        int size = TYPE_BYTES[field.type()];
        double[] values = new double[field.count()];
        Arrays.setAll(values, i -> switch (field.type()) {
            case FLOAT -> field.bytes().getFloat(i * size);
            case DOUBLE -> field.bytes().getDouble(i * size);
            default -> (double) unsigned(field.bytes(), i * size, size);
        });
        return values;
    }

    /** One character for each byte; empty if the tag is absent. */
    String text(Tag tag) {
        Field field = fields.get(tag);
        return field == null ? "" : new String(bytesOf(field.bytes()), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }

    private void readField(SeekingInput in, ByteBuffer entry, int word, Place place) throws IOException {
        long number = unsigned(entry, 0, 2);
        int type = (int) unsigned(entry, 2, 2);
        Optional<Tag> tag = Arrays.stream(Tag.values())
                .filter(each -> each.number == number)
                .findFirst();
        if (tag.isEmpty() || type >= TYPE_BYTES.length || TYPE_BYTES[type] == 0) {
            return;
        }
        long count = unsigned(entry, 4, word);
        if (count < 0 || count > MOST_VALUES) {
            throw new IOException("it is damaged");
        }
        int length = (int) count * TYPE_BYTES[type];
        ByteBuffer bytes = length <= word
                ? entry.slice(4 + word, length).order(order)
                : buffer(in.read(unsigned(entry, 4 + word, word), length));
        fields.put(tag.get(), new Field(type, (int) count, bytes));
        if (tag.get() == Tag.ROWS) {
            // The size comes first, so a huge raster is refused before its tables of blocks are read.
            Headers.checkSize(whole(Tag.COLUMNS, 1), whole(Tag.ROWS, 0), place);
        }
    }

    private ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(order);
    }

    private static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.limit()];
        buffer.get(0, bytes);
        return bytes;
    }
}
