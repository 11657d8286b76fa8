package org.tortrix.forest.inventory;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;

/** The part of a Fortran FORMAT that tree files use: I, F and A fields, T and X moves, repeats and groups. */
final class FortranFormat {
    private static final Pattern INNERMOST_GROUP = Pattern.compile("(\\d{0,2})\\(([^()]*)\\)");
    private static final Pattern ITEM =
            Pattern.compile("(\\d{0,2})([IFA])(\\d{1,2})(?:\\.(\\d))?|T(\\d{1,3})|(\\d{0,3})X");
    private static final int LONGEST = 2000;

    private final List<Slot> slots = new ArrayList<>();

    FortranFormat(String format, Place place) {
        String flat = format.toUpperCase(Locale.ROOT).replaceAll("\\s", "");
        for (Matcher group = INNERMOST_GROUP.matcher(flat);
                group.find() && flat.length() < LONGEST;
                group = INNERMOST_GROUP.matcher(flat)) {
            flat = flat.substring(0, group.start())
                    + String.join(",", Collections.nCopies(count(group.group(1)), group.group(2)))
                    + flat.substring(group.end());
        }
        int column = 0;
        for (String text : flat.split(",", -1)) {
            Matcher item = ITEM.matcher(text);
            if (!item.matches()) {
                throw new InputException(
                        place,
                        "the tree format has " + Spelling.quote(text)
                                + "; expected items such as I4, F3.1, A3, T24 or 2X, within brackets");
            }
            if (item.group(5) != null) {
                column = Math.max(0, Integer.parseInt(item.group(5)) - 1);
            } else if (item.group(6) != null) {
                column += count(item.group(6));
            } else {
                int width = Integer.parseInt(item.group(3));
                int decimals = item.group(2).equals("F") && item.group(4) != null ? Integer.parseInt(item.group(4)) : 0;
                for (int repeat = count(item.group(1)); repeat > 0; repeat--) {
                    slots.add(new Slot(column, width, decimals));
                    column += width;
                }
            }
        }
    }

    private static int count(String digits) {
        return digits.isEmpty() ? 1 : Integer.parseInt(digits);
    }

    /** The fields of a line, with implied decimal points put in. Those beyond its end are empty. */
    List<String> read(String line) {
        return slots.stream().map(slot -> slot.read(line)).toList();
    }

    private record Slot(int start, int width, int decimals) {
        String read(String line) {
            String text = line.substring(Math.min(start, line.length()), Math.min(start + width, line.length()))
                    .strip();
            return decimals > 0 && text.matches("[-+]?\\d+")
                    ? new BigDecimal(text).movePointLeft(decimals).toPlainString()
                    : text;
        }
    }
}
