package org.tortrix.core.sheet;

import java.util.Arrays;
import java.util.List;

/** The trimmed cells of one line of text or row of a workbook, without empty cells at its end. */
final class Line {
    private final int number;
    private final String[] cells;
    private final int filled;

    /** Takes the cells as they are. The number is counted from 1. */
    Line(int number, List<String> cells) {
        this(number, cells.toArray(new String[0]));
    }

    private Line(int number, String[] cells) {
        this.number = number;
        this.cells = cells;
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        filled = count;
    }

    static Line of(int number, List<String> raw) {
        return of(number, raw.toArray(new String[0]));
    }

    /** Takes over the array. */
    static Line of(int number, String[] cells) {
        int used = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = trim(cells[i]);
            used = cells[i].isEmpty() ? used : i + 1;
        }
        return new Line(number, used == cells.length ? cells : Arrays.copyOf(cells, used));
    }

    int number() {
        return number;
    }

    List<String> cells() {
        return Arrays.asList(cells);
    }

    int width() {
        return cells.length;
    }

    String cell(int index) {
        return index < cells.length ? cells[index] : "";
    }

    int filled() {
        return filled;
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        if (end == 0 || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(end - 1)))) {
            return cell;
        }
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        // ="007" is how exports keep a spreadsheet from taking text for a number.
        boolean wrapped = end - start >= 3 && cell.startsWith("=\"", start) && cell.indexOf('"', start + 2) == end - 1;
        return wrapped ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
    }

    private static boolean isPlain(char c) {
        return c > '"' && c < 0xa0;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
    }
}
