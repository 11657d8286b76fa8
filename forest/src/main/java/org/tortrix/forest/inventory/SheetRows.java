package org.tortrix.forest.inventory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;

/** The rows of a CSV file or worksheet, as rows of an inventory. */
final class SheetRows {
    private SheetRows() {}

    static List<InventoryRow> of(Sheet sheet, List<Heading> columns, Map<Heading, String> units) {
        Map<Heading, Field> fields = new HashMap<>();
        columns.forEach(column -> sheet.find(column).ifPresent(field -> fields.put(column, field)));
        for (Heading column : columns) {
            Field field = fields.get(column);
            String unit = units.get(column);
            if (field != null && unit != null) {
                field.requireUnit(unit);
            }
        }
        return sheet.rows().stream()
                .<InventoryRow>map(row -> new SheetRow(row, fields))
                .toList();
    }

    private record SheetRow(Row row, Map<Heading, Field> fields) implements InventoryRow {
        @Override
        public Place place() {
            return row.place();
        }

        @Override
        public String text(Heading column) {
            Field field = fields.get(column);
            if (field == null) {
                return "";
            }
            boolean isName = FvsColumns.STAND_ID.equals(column) || FvsColumns.PLOT.equals(column);
            return !isName && row.isMissing(field) ? "" : row.text(field);
        }

        @Override
        public double number(Heading column) {
            Field field = fields.get(column);
            return field == null ? Double.NaN : row.numberOrNaN(field);
        }

        @Override
        public InputException error(Heading column, String message) {
            Field field = fields.get(column);
            return field == null ? InventoryRow.super.error(column, message) : row.error(field, message);
        }
    }
}
