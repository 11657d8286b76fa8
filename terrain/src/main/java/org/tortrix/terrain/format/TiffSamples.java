package org.tortrix.terrain.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;

/**
 * How a row of a strip or tile holds its numbers.
 *
 * @param size bytes in a number
 * @param format 1 unsigned, 2 signed, 3 floating point
 * @param predictor 1 none, 2 differences of numbers, 3 differences of the bytes of floating-point numbers
 * @param perCell numbers in a cell: the bands, or 1 if each band has its own blocks
 */
record TiffSamples(int size, int format, int predictor, int perCell, ByteOrder order) {
    static TiffSamples of(TiffDirectory tags, Place place) {
        long bits = tags.whole(Tag.BITS_PER_SAMPLE, 1);
        long format = tags.whole(Tag.SAMPLE_FORMAT, 1);
        long predictor = tags.whole(Tag.PREDICTOR, 1);
        boolean whole = (format == 1 || format == 2) && (bits == 8 || bits == 16);
        boolean wide = format >= 1 && format <= 3 && (bits == 32 || bits == 64);
        if (!(whole || wide)
                || Arrays.stream(tags.numbers(Tag.BITS_PER_SAMPLE)).distinct().count() > 1) {
            throw new InputException(
                    place,
                    "holds " + (format > 4 ? "complex " : "") + "numbers of " + Numbers.count(bits, "bit")
                            + "; expected integers of 8 to 64 bits, or floating-point numbers of 32 or 64. "
                            + GeoTiff.SAVE_AGAIN);
        }
        if (predictor < 1 || predictor > 3) {
            throw new InputException(
                    place, "uses predictor " + predictor + "; expected 1, 2 or 3. " + GeoTiff.SAVE_AGAIN);
        }
        int perCell = tags.whole(Tag.PLANAR, 1) == 2 ? 1 : (int) tags.whole(Tag.BANDS, 1);
        boolean packed = tags.whole(Tag.COMPRESSION, 1) != 1;
        return new TiffSamples((int) bits / 8, (int) format, packed ? (int) predictor : 1, perCell, tags.order());
    }

    /** Reads one of each cell's numbers into {@code values}, which has the row's length. It spoils {@code row}. */
    void decode(byte[] row, int sample, double[] values) {
        if (predictor == 3) {
            for (int i = perCell; i < row.length; i++) {
                row[i] = (byte) (row[i] + row[i - perCell]);
            }
        }
        ByteBuffer bytes = ByteBuffer.wrap(row).order(order);
        long bits = 0;
        for (int cell = 0; cell < values.length; cell++) {
            int index = cell * perCell + sample;
            if (predictor == 3) {
                // The row holds every number's first byte, then every second byte, and so on.
                for (int part = 0; part < size; part++) {
                    bits = bits << 8 | Byte.toUnsignedLong(row[part * (row.length / size) + index]);
                }
            } else {
                bits = (predictor == 2 ? bits : 0) + TiffDirectory.unsigned(bytes, index * size, size);
            }
            values[cell] = number(bits);
        }
    }

    private double number(long bits) {
        int unused = 64 - 8 * size;
        return switch (format) {
            case 1 -> (double) (bits << unused >>> unused);
            case 2 -> (double) (bits << unused >> unused);
            default -> size == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        };
    }
}
