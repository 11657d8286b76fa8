package org.tortrix.core.sheet;

import java.util.Arrays;
import java.util.List;

/**
 * The trimmed cells of one line of text or row of a workbook, without empty cells at its end.
 *
 * @param number counted from 1
 */
record Line(int number, List<String> cells) {
    static Line of(int number, List<String> raw) {
        String[] cells = new String[raw.size()];
        int used = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = trim(raw.get(i));
            used = cells[i].isEmpty() ? used : i + 1;
        }
        return new Line(number, Arrays.asList(used == cells.length ? cells : Arrays.copyOf(cells, used)));
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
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

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
    }
}
