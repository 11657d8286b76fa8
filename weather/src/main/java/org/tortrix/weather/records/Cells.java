package org.tortrix.weather.records;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Row;

/** The marks that weather services put in place of a number, or beside it. */
final class Cells {

    /** ACIS writes S for an amount that is counted in a later day's total, and an A after that total. */
    private static final Pattern SEVERAL_DAYS = Pattern.compile("(?i)S|[\\d.,]+ ?A");
    /** A number with its unit, or with the marks of Environment Canada's pages for an estimate or an unreviewed value. */
    private static final Pattern REMARKED =
            Pattern.compile("(-?\\d+(?:[.,]\\d\\d?)?) ?(?:[E†‡*°]|([°º]? ?[CF]|mm|cm|in))");

    private Cells() {}

    /** Whether a number is a code for a missing value in every unit. */
    static boolean isMissingMark(double value) {
        return value <= -999 || value >= 9999 || value == -99.9 || value == -99.99 || value == 999.9 || value == 999.99;
    }

    /** The value in the file's unit; NaN where it is missing. A trace of precipitation counts as none. */
    static double value(Row row, Field field, Element element) {
        String text = row.text(field);
        if (!text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1))) {
            if (element == Element.PRECIPITATION && isTrace(text)) {
                return 0;
            }
            if (element == Element.PRECIPITATION && SEVERAL_DAYS.matcher(text).matches()) {
                return Double.NaN;
            }
            Matcher remarked = REMARKED.matcher(text);
            if (remarked.matches()) {
                return Double.parseDouble(remarked.group(1).replace(',', '.'));
            }
        }
        double value = row.numberOrNaN(field);
        return isMissingMark(value) ? Double.NaN : value;
    }

    /** The unit written after a cell's number, as in {@code 21 °F}; empty if there is none. */
    static String unit(Row row, Field field) {
        String text = row.text(field);
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
            return "";
        }
        Matcher remarked = REMARKED.matcher(text);
        return remarked.matches() ? Objects.requireNonNullElse(remarked.group(2), "") : "";
    }

    static boolean hasDecimalMark(Row row, Field field) {
        String text = row.text(field);
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    private static boolean isTrace(String text) {
        return text.equalsIgnoreCase("T") || text.equalsIgnoreCase("trace") || text.equalsIgnoreCase("tr");
    }
}
