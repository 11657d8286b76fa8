package org.tortrix.core.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import org.tortrix.core.Internal;
import org.tortrix.core.input.ShortestDecimal;

/**
 * Lines of CSV as bytes, for tables of millions of cells. It writes what {@link Csv#field} and {@link Csv#number} give, but
 * makes no string for the usual values.
 */
@Internal
public final class CsvBuffer {
    /** More than any number or date takes, with its comma. */
    private static final int CELL_BYTES = 32;

    private static final int DIGITS = 17;
    private static final int EIGHT_DIGITS = 100_000_000;
    /** Numbers with another power of ten are written as 1.5E7. */
    private static final int LEAST_PLAIN_POWER = -3;

    private static final int GREATEST_PLAIN_POWER = 6;

    private static final VarHandle FOUR_BYTES =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    /** The text of each number below 10,000, with its first digit in the lowest byte. */
    private static final int[] FOUR_DIGITS = fourDigits();

    private byte[] bytes;
    private int size;

    /** It grows if there are more cells than expected. */
    public CsvBuffer(int expectedCells) {
        bytes = new byte[CELL_BYTES + 16 * expectedCells];
    }

    /** Adds a user's text. */
    public CsvBuffer text(String text) {
        reserve(text.length() + 1);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isPlain = (c >= 'A' && c <= 'z') || (c >= '0' && c <= '9') || (i > 0 && (c == '-' || c == ' '));
            if (!isPlain) {
                return written(Csv.field(text));
            }
            bytes[size + i] = (byte) c;
        }
        return endCell(size + text.length());
    }

    /** Adds a number at full precision; an empty cell for NaN. */
    public CsvBuffer number(double value) {
        reserve(CELL_BYTES);
        if (value == (int) value) {
            return endCell(NumberOutput.outputInt((int) value, bytes, size));
        }
        double magnitude = Math.abs(value);
        if (!ShortestDecimal.covers(magnitude) || value == (double) (long) value) {
            return Double.isNaN(value) ? endCell(size) : written(Csv.number(value));
        }
        bytes[size] = '-';
        return endCell(decimal(magnitude, value < 0 ? size + 1 : size));
    }

    /** Adds a date as 2024-01-31. */
    public CsvBuffer date(LocalDate date) {
        if (date.getYear() < 0 || date.getYear() > 9999) {
            return written(date.toString());
        }
        reserve(CELL_BYTES);
        fourDigits(date.getYear(), size);
        fourDigits(date.getMonthValue() * 10, size + 4);
        bytes[size + 4] = '-';
        bytes[size + 7] = '-';
        bytes[size + 8] = (byte) ('0' + date.getDayOfMonth() / 10);
        bytes[size + 9] = (byte) ('0' + date.getDayOfMonth() % 10);
        return endCell(size + 10);
    }

    /** Ends a line, which must have a cell. */
    public void endLine() {
        bytes[size - 1] = '\n';
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Writes a positive number that is not whole, and returns where it ends. */
    private int decimal(double value, int start) {
        long digits = ShortestDecimal.digits(value);
        int power = DIGITS - 1 - ShortestDecimal.places(value);
        if (digits < (long) EIGHT_DIGITS * EIGHT_DIGITS) {
            digits *= 10;
            power--;
        }
        boolean isPlain = power >= LEAST_PLAIN_POWER && power <= GREATEST_PLAIN_POWER;
        int point = start + 1;
        int end;
        if (isPlain && power < 0) {
            fourDigits(0, start);
            end = allDigits(digits, point - power);
        } else {
            // The digits before the point move up to make room for it.
            end = allDigits(digits, start + 1);
            point += isPlain ? power : 0;
            for (int at = start; at < point; at++) {
                bytes[at] = bytes[at + 1];
            }
        }
        bytes[point] = '.';
        while (bytes[end - 1] == '0' && end > point + 2) {
            end--;
        }
        if (isPlain) {
            return end;
        }
        bytes[end] = 'E';
        return NumberOutput.outputInt(power, bytes, end + 1);
    }

    private int allDigits(long digits, int at) {
        int high = (int) (digits / EIGHT_DIGITS);
        int low = (int) (digits - (long) high * EIGHT_DIGITS);
        bytes[at] = (byte) ('0' + high / EIGHT_DIGITS);
        fourDigits(high / 10_000 % 10_000, at + 1);
        fourDigits(high % 10_000, at + 5);
        fourDigits(low / 10_000, at + 9);
        fourDigits(low % 10_000, at + 13);
        return at + DIGITS;
    }

    private void fourDigits(int value, int at) {
        FOUR_BYTES.set(bytes, at, FOUR_DIGITS[value]);
    }

    private static int[] fourDigits() {
        int[] texts = new int[10_000];
        for (int value = 0; value < texts.length; value++) {
            texts[value] =
                    0x30303030 + (value / 1000 | value / 100 % 10 << 8 | value / 10 % 10 << 16 | value % 10 << 24);
        }
        return texts;
    }

    private CsvBuffer written(String cell) {
        byte[] encoded = cell.getBytes(StandardCharsets.UTF_8);
        reserve(encoded.length + 1);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        return endCell(size + encoded.length);
    }

    private CsvBuffer endCell(int end) {
        bytes[end] = ',';
        size = end + 1;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + more);
        }
    }
}
