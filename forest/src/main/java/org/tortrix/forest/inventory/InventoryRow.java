package org.tortrix.forest.inventory;

import java.util.Map;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.Heading;

/** A row of a database, a sheet or a tree file, read by its columns' names. A column that is absent is empty. */
interface InventoryRow {
    Place place();

    String text(Heading column);

    /** NaN if the cell is empty. */
    default double number(Heading column) {
        String text = text(column);
        return text.isEmpty()
                ? Double.NaN
                : Numbers.parse(text)
                        .orElseThrow(() -> error(column, "found " + Spelling.quote(text) + "; expected a number"));
    }

    /** A number within bounds, or NaN if the cell is empty. */
    default double number(Heading column, Bounds bounds) {
        double value = number(column);
        if (!Double.isNaN(value) && !bounds.contains(value)) {
            throw error(column, "found " + Numbers.exact(value) + "; expected " + bounds);
        }
        return value;
    }

    /** For the columns in which FVS takes an empty cell and a zero alike. */
    default double positiveOr(Heading column, Bounds bounds, double fallback) {
        double value = number(column, bounds);
        return value > 0 ? value : fallback;
    }

    /** An identifier or code, without the decimal zero that databases and spreadsheets give to whole numbers. */
    default String code(Heading column) {
        String text = text(column);
        return text.length() > 2 && (text.endsWith(".0") || text.endsWith(",0")) && text.matches("\\d+[.,]0")
                ? text.substring(0, text.length() - 2)
                : text;
    }

    default InputException error(Heading column, String message) {
        return new InputException(place(), "column " + Spelling.quote(column.name()) + ": " + message);
    }

    /** A row whose cells are known by heading. */
    record Cells(Place place, Map<Heading, String> cells) implements InventoryRow {
        @Override
        public String text(Heading column) {
            return cells.getOrDefault(column, "");
        }
    }
}
