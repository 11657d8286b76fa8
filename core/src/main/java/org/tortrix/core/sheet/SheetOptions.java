package org.tortrix.core.sheet;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;

/**
 * What a user may say about a table that the file itself leaves open.
 *
 * @param sheet the sheet of a workbook; null for the first that has the wanted columns
 * @param offered where the user can give these options, so that a message can name the one that is needed
 */
public record SheetOptions(
        @Nullable String sheet,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        Offered offered) {
    /** For a reader that offers no options: messages then say how to rewrite the value. */
    public static final SheetOptions NONE = new SheetOptions(null, null, null, Offered.NOWHERE);

    public static final Key<String> SHEET =
            Key.optional("sheet", Type.text(), "The sheet of a workbook; by default the first with the right columns");
    public static final Key<DecimalMark> DECIMAL_MARK = Key.optional(
            "decimal_mark",
            Type.choice(DecimalMark.class),
            "The decimal mark, for a file that has only numbers like 1,234");
    public static final Key<DateOrder> DATE_ORDER = Key.optional(
            "date_order",
            Type.choice(DateOrder.class),
            "The order of day and month, for a file that has only dates like 01/02/2024");

    /** The options in a scenario's group that lists these keys beside its file. */
    public static SheetOptions from(Section section) {
        return new SheetOptions(
                section.find(SHEET).orElse(null),
                section.find(DECIMAL_MARK).orElse(null),
                section.find(DATE_ORDER).orElse(null),
                Offered.AS_KEYS);
    }

    /** Where the options are given. */
    public enum Offered {
        NOWHERE,
        /** As {@code sheet}, {@code decimal_mark} and {@code date_order}. */
        AS_KEYS,
        /** As {@code --sheet}, {@code --decimal-mark} and {@code --date-order}. */
        AS_FLAGS
    }

    /** The end of a message about an ambiguous value. */
    String remedy(String key, String one, String other, String rewrite) {
        String flag = "--" + key.replace('_', '-');
        return switch (offered) {
            case NOWHERE -> rewrite;
            case AS_KEYS -> "set \"" + key + ": " + one + "\" or \"" + key + ": " + other + "\", or " + rewrite;
            case AS_FLAGS -> "give " + flag + " " + one + " or " + flag + " " + other + ", or " + rewrite;
        };
    }

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof SheetOptions other
                && Objects.equals(sheet, other.sheet)
                && decimalMark == other.decimalMark
                && dateOrder == other.dateOrder
                && offered == other.offered;
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(sheet);
    }
}
