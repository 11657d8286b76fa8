package org.tortrix.weather.records;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Row;

/** The marks that weather services put in place of a number, or beside it. */
final class Cells {
    private static final Set<Double> MISSING = Set.of(-99.9, -99.99, 999.9, 999.99);
    /** ACIS writes S for an amount that is counted in a later day's total, and an A after that total. */
    private static final Pattern SEVERAL_DAYS = Pattern.compile("(?i)S|[\\d.,]+ ?A");
    /** Environment Canada's pages mark an estimate with E, and an unreviewed value with a dagger. */
    private static final Pattern REMARKED = Pattern.compile("(-?\\d+(?:[.,]\\d\\d?)?) ?(?:[E†‡*]|[°º] ?[CF]?)");

    private Cells() {}

    /** Whether a number is a code for a missing value in every unit. */
    static boolean isMissingMark(double value) {
        return value <= -999 || value >= 9999 || MISSING.contains(value);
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

    private static boolean isTrace(String text) {
        return text.equalsIgnoreCase("T") || text.equalsIgnoreCase("trace") || text.equalsIgnoreCase("tr");
    }
}
