package org.tortrix.weather.records;

import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.core.sheet.SheetReader;

/** GHCN-Daily's "by station" and "by year" CSV: a line for each day and element, with or without a header. */
final class GhcnByStation {
    private static final String FORMAT = "GHCN-Daily by station";
    private static final int QUALITY_FLAG = 5;
    private static final Pattern AS_SERVED = Pattern.compile("[A-Z]{2}[\\w-]{9},\\d{8},\\w{4},-?\\d+,");
    /** Where the date, the element and the value start in a line as it is served. */
    private static final int DATE_AT = 12;

    private static final int ELEMENT_AT = 21;
    private static final int VALUE_AT = 26;
    private static final Pattern ID = Pattern.compile("[A-Za-z]{2}[\\w-]{9}");
    private static final Pattern ELEMENT = Pattern.compile("[A-Za-z]{2}[\\w*]{2}");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    private GhcnByStation() {}

    /**
     * Reads a file that is exactly as NOAA serves it, several times as fast as {@link #read}, since a century has a quarter
     * of a million lines. Nothing if any line is otherwise.
     */
    static List<Readings> readAsServed(InputFile file, String start) {
        if (!AS_SERVED.matcher(start).lookingAt()) {
            return List.of();
        }
        Map<String, Readings> stations = new LinkedHashMap<>();
        Iterator<String> lines = file.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            if (!readServedLine(lines.next(), number, file, stations)) {
                return List.of();
            }
        }
        return List.copyOf(stations.values());
    }

    private static boolean readServedLine(String line, int number, InputFile file, Map<String, Readings> stations) {
        int valueEnd = line.indexOf(',', VALUE_AT);
        int qualityFlag = line.indexOf(',', valueEnd + 1) + 1;
        if (valueEnd < 0
                || qualityFlag == 0
                || qualityFlag == line.length()
                || line.charAt(ELEMENT_AT - 1) != ','
                || line.charAt(VALUE_AT - 1) != ',') {
            return false;
        }
        Element element = GhcnDly.element(line.substring(ELEMENT_AT, VALUE_AT - 1));
        if (element == null) {
            return true;
        }
        Optional<LocalDate> date = DateColumns.plainDate(line, DATE_AT, ELEMENT_AT - 1);
        int tenths = NumberUtils.toInt(line.substring(VALUE_AT, valueEnd), Integer.MIN_VALUE);
        char flag = line.charAt(qualityFlag);
        if (date.isEmpty()
                || Cells.isMissingMark(tenths)
                || (flag != ',' && !line.startsWith(",", qualityFlag + 1))
                || flag == ' ') {
            return false;
        }
        stations.computeIfAbsent(line.substring(0, DATE_AT - 1), id -> Readings.ghcn(file, FORMAT, id))
                .add(date.get().toEpochDay(), element, tenths, flag != ',', () -> file.line(number));
        return true;
    }

    static List<Readings> read(InputFile file, SheetReader reader) {
        return reader.findWithoutHeader(GhcnByStation::isRow)
                .map(sheet -> read(file, sheet))
                .orElse(List.of());
    }

    private static boolean isRow(List<String> cells) {
        return cells.size() >= 4
                && cells.size() <= 8
                && ID.matcher(cells.get(0)).matches()
                && cells.get(1).chars().filter(Character::isDigit).count() >= 5
                && ELEMENT.matcher(cells.get(2)).matches()
                && WHOLE.matcher(cells.get(3)).matches();
    }

    private static List<Readings> read(InputFile file, Sheet sheet) {
        List<Field> fields = sheet.fields();
        Map<String, Readings> stations = new LinkedHashMap<>();

        for (Row row : sheet.rows()) {
            Element element = GhcnDly.element(row.text(fields.get(2)));
            if (element == null) {
                continue;
            }
            long epochDay = DateColumns.date(row, fields.get(1)).toEpochDay();
            double amount = row.number(fields.get(3));
            if (!Cells.isMissingMark(amount)) {
                boolean isFlagged = fields.size() > QUALITY_FLAG
                        && !row.text(fields.get(QUALITY_FLAG)).isEmpty()
                        && !row.text(fields.get(QUALITY_FLAG)).equals("NA");
                stations.computeIfAbsent(row.text(fields.get(0)), id -> Readings.ghcn(file, FORMAT, id))
                        .add(epochDay, element, amount, isFlagged, row::place);
            }
        }
        return List.copyOf(stations.values());
    }
}
