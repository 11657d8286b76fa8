package org.tortrix.core.report;

import java.util.List;
import java.util.regex.Pattern;

/** A table for people. Columns of numbers are aligned to the right. */
public record TextTable(String caption, List<String> header, List<List<String>> rows) implements Block {
    private static final Pattern NUMERIC = Pattern.compile("|-|[-+\u2212<>$]?\\s?\\.?\\d.{0,44}");

    public TextTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the header " + header);
            }
        }
    }

    public boolean isNumeric(int column) {
        return column > 0
                && rows.stream()
                        .allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
    }
}
