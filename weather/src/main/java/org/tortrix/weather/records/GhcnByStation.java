package org.tortrix.weather.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.core.sheet.SheetReader;

/** GHCN-Daily's "by station" and "by year" CSV: a line for each day and element, with or without a header. */
final class GhcnByStation {
    private static final int QUALITY_FLAG = 5;
    private static final Pattern ID = Pattern.compile("[A-Za-z]{2}[\\w-]{9}");
    private static final Pattern ELEMENT = Pattern.compile("[A-Za-z]{2}[\\w*]{2}");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    private GhcnByStation() {}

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
        String lastDate = "";
        long epochDay = 0;
        for (Row row : sheet.rows()) {
            Element element = GhcnDly.element(row.text(fields.get(2)));
            if (element == null) {
                continue;
            }
            if (lastDate.isEmpty() || !lastDate.equals(row.text(fields.get(1)))) {
                epochDay = row.date(fields.get(1)).toEpochDay();
                lastDate = row.text(fields.get(1));
            }
            double amount = row.number(fields.get(3));
            if (!Cells.isMissingMark(amount)) {
                boolean isFlagged = fields.size() > QUALITY_FLAG
                        && !row.text(fields.get(QUALITY_FLAG)).isEmpty()
                        && !row.text(fields.get(QUALITY_FLAG)).equals("NA");
                stations.computeIfAbsent(
                                row.text(fields.get(0)), id -> Readings.ghcn(file, "GHCN-Daily by station", id))
                        .add(epochDay, element, amount, isFlagged, row.place().line());
            }
        }
        return List.copyOf(stations.values());
    }
}
