package org.tortrix.core.sheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;

/** Sorts a file's lines into titles, header, rows and what is none of them: comments, repeated headers, totals, footnotes. */
final class Body {
    private static final Pattern RULE = Pattern.compile("[-=:+]{3,}+");
    private static final Pattern PROSE = Pattern.compile("\\p{L}.*[\\s:]|^\\*");

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|totale):?");

    private Body() {}

    static Sheet read(CellSource source, Line first, boolean isHeader, SheetOptions options) {
        List<String> titles = new ArrayList<>();
        List<Line> rows = new ArrayList<>();
        TableSize size = TableSize.NONE;
        long heapBytes = Runtime.getRuntime().maxMemory();
        source.roughSize().check(() -> source.place(first.number()), heapBytes);
        try (Stream<Line> lines = source.lines()) {
            for (Iterator<Line> each = lines.iterator(); each.hasNext(); ) {
                Line line = each.next();
                size = size.with(line);
                size.check(() -> source.place(line.number()), heapBytes);
                checkWidth(source, line);
                if (line.number() < first.number()) {
                    if (titles.size() < SheetReader.MAX_TITLE_LINES) {
                        titles.add(source.show(line));
                    }
                } else if (isHeader ? isRow(line, first) : !isComment(line, first)) {
                    rows.add(line);
                }
            }
        }
        List<String> names = new ArrayList<>(first.cells());
        if (isHeader) {
            takeUnits(names, rows);
            checkUnits(names, source.place(first.number()));
        }
        dropFootnotes(source, rows, first);
        dropTotal(rows);
        if (isHeader) {
            checkWidths(source, rows, names.size());
        } else {
            int width = rows.stream().mapToInt(row -> row.width()).max().orElse(0);
            names = IntStream.rangeClosed(1, width).mapToObj(i -> "column " + i).toList();
        }
        return new Sheet(source, options, first.number(), new Header(names), titles, rows);
    }

    private static void checkWidth(CellSource source, Line line) {
        if (line.width() > SheetReader.MAX_COLUMNS) {
            throw new InputException(
                    source.place(line.number()),
                    "the table passes the limit of " + Numbers.count(SheetReader.MAX_COLUMNS, "column"));
        }
    }

    private static boolean isRow(Line line, Line header) {
        if (line.number() == header.number() || isComment(line, header)) {
            return false;
        }
        boolean repeated = true;
        boolean rule = true;
        for (int i = 0; i < line.width() && (repeated || rule); i++) {
            String cell = line.cell(i);
            repeated &= cell.equalsIgnoreCase(header.cell(i));
            rule &= cell.isEmpty()
                    || (cell.length() >= 3
                            && !Character.isLetterOrDigit(cell.charAt(0))
                            && cell.charAt(1) == cell.charAt(2)
                            && RULE.matcher(cell).matches());
        }
        return !rule && !(repeated && line.width() == header.width());
    }

    /** A full row that starts with a name like {@code #12} is data. */
    private static boolean isComment(Line line, Line header) {
        String start = line.cell(0);
        if (start.startsWith("```")) {
            return true;
        }
        return start.startsWith("#")
                && (start.length() == 1
                        || start.charAt(1) == ' '
                        || start.charAt(1) == '#'
                        || (line.filled() == 1 && header.filled() > 1));
    }

    /** A row of units under the header becomes part of the names. */
    private static void takeUnits(List<String> names, List<Line> rows) {
        if (rows.isEmpty() || !Unit.isRowOfUnits(rows.get(0).cells())) {
            return;
        }
        addUnits(names, rows.remove(0));
    }

    /** The names that a header would have with the line under it; nothing unless that is a row of units. */
    static Optional<List<String>> namesWithUnits(Line header, Line next) {
        if (!Unit.isRowOfUnits(next.cells())) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(header.cells());
        addUnits(names, next);
        return Optional.of(names);
    }

    private static void addUnits(List<String> names, Line units) {
        for (int i = 0; i < names.size(); i++) {
            String unit = units.cell(i).replaceAll("[()\\[\\]]", "");
            String name = names.get(i);
            if (!Unit.isNoUnit(unit) && !Unit.same(unit, Unit.suffix(name)) && !Unit.same(unit, Heading.unit(name))) {
                names.set(i, name + " (" + unit + ")");
            }
        }
    }

    private static void checkUnits(List<String> names, Place header) {
        for (String name : names) {
            String unit = Heading.unit(name);
            // In "Temperature in (°C)" and "Height in (m)", "in" is no unit.
            boolean endsInAWord = Heading.withoutUnit(name).strip().endsWith(" in");
            String earlier = Heading.unit(name.substring(0, Math.max(0, name.lastIndexOf('('))));
            if (Unit.differ(unit, earlier) || (!endsInAWord && Unit.differ(unit, Unit.suffix(name)))) {
                throw new InputException(
                        header,
                        "the column " + Spelling.quote(name) + " is given two different units; keep the right one");
            }
        }
    }

    /** Lines of words alone at the end, set off by an empty line. */
    private static void dropFootnotes(CellSource source, List<Line> rows, Line header) {
        for (int i = rows.size() - 1; i > 0 && header.filled() > 1 && isProse(source, rows.get(i), header); i--) {
            if (rows.get(i).number() > rows.get(i - 1).number() + 1) {
                rows.subList(i, rows.size()).clear();
            }
        }
    }

    /** A last row of sums would count everything twice. */
    private static void dropTotal(List<Line> rows) {
        Predicate<Line> isTotal = line -> line.filled() > 1
                && line.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .anyMatch(cell -> TOTAL.matcher(cell).matches());
        if (rows.size() > 1
                && isTotal.test(rows.get(rows.size() - 1))
                && rows.stream().filter(isTotal).count() == 1) {
            rows.remove(rows.size() - 1);
        }
    }

    private static boolean isProse(CellSource source, Line line, Line header) {
        return (line.filled() == 1 && PROSE.matcher(source.show(line)).find())
                || (line.cell(0).contains(":")
                        && Character.isLetter(line.cell(0).charAt(0))
                        && line.filled() != header.filled());
    }

    private static void checkWidths(CellSource source, List<Line> rows, int width) {
        Problems problems = new Problems();
        for (Line row : rows) {
            int size = row.width();
            boolean blanks = source.kind() == CellSource.Kind.BLANKS;
            if (size > width || (blanks && size < width)) {
                String hint = blanks
                        ? "; where blanks separate the columns, write NA for a missing value and put quotes around names with spaces"
                        : source.kind() == CellSource.Kind.WORKBOOK
                                ? "; give every column a name"
                                : "; name every column, and put quotes around a value that holds the separator, such as \"1,5\"";
                problems.add(
                        source.place(row.number()),
                        "has " + Numbers.count(size, "value") + ", but the header names "
                                + Numbers.count(width, "column") + hint);
            }
        }
        problems.throwIfAny();
    }
}
