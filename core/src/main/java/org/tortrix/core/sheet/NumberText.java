package org.tortrix.core.sheet;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.input.Numbers;

/** The ways in which people write a number. */
final class NumberText {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#na", "#nv", "nan", "null", "none", "nd", "n.d.", "missing", "m", ".",
            "..", "...", "?", "-", "--", "---", "\u2013", "\u2014", "\u2212", "\\n");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+\u2212\u2013]?[1-9]\\d{0,2}[.,]\\d{3}\\h?%?");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)([.,])(\\d++))?");
    private static final Pattern PER_CENT = Pattern.compile("\\h?%$");
    private static final int LONGEST = 400;
    /** A double holds so many digits exactly, and then one division gives the nearest value. */
    private static final int EXACT_DIGITS = 15;

    private NumberText() {}

    static boolean isMissing(String text) {
        return (text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1)))
                && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the value has one mark, which may set off either thousands or decimals. */
    static boolean isAmbiguous(String text) {
        int length = text.length();
        return length >= 5
                && (text.charAt(length - 4) == '.' || text.charAt(length - 4) == ',' || text.endsWith("%"))
                && AMBIGUOUS.matcher(text).matches();
    }

    /** The value, or NaN if the text is no number. The mark counts only for an ambiguous value. */
    static double parse(String text, DecimalMark mark) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        double plain = mark == DecimalMark.POINT ? plain(text) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return Double.isFinite(plain) ? plain : Double.NaN;
        }
        String clean = clean(text);
        boolean decimal = isAmbiguous(clean) && clean.indexOf(mark == DecimalMark.POINT ? '.' : ',') >= 0;
        Matcher grouped = GROUPED.matcher(clean);
        if (!decimal && grouped.matches()) {
            clean = grouped.group(1).replace(grouped.group(2), "")
                    + (grouped.group(4) == null ? "" : "." + grouped.group(4));
        }
        return Numbers.parse(clean.replace(',', '.')).orElse(Double.NaN);
    }

    /** The decimal mark that a value proves its writer to use. */
    static Optional<DecimalMark> markShown(String text) {
        boolean point = text.indexOf('.') >= 0;
        boolean comma = text.indexOf(',') >= 0;
        if (!(point || comma) || isAmbiguous(text) || Double.isNaN(parse(text, DecimalMark.POINT))) {
            return Optional.empty();
        }
        char last = text.lastIndexOf('.') > text.lastIndexOf(',') ? '.' : ',';
        boolean repeated = text.indexOf(last) != text.lastIndexOf(last);
        return Optional.of((last == '.') != repeated ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** The text with the full-width digits and signs of East Asian keyboards made plain. */
    static String narrowed(String text) {
        StringBuilder plain = new StringBuilder();
        text.chars().forEach(c -> plain.append((char) (c >= '！' && c <= '～' ? c - '！' + '!' : c)));
        return plain.toString();
    }

    private static String clean(String text) {
        String signed = text.replace('\u2212', '-').replace('\u2013', '-');
        return signed.endsWith("%") ? PER_CENT.matcher(signed).replaceFirst("") : signed;
    }

    /** The value of digits with at most a minus and a point, which nearly every number is; NaN for other text. */
    private static double plain(String text) {
        boolean negative = text.charAt(0) == '-';
        boolean afterPoint = false;
        int digits = 0;
        double whole = 0;
        double divisor = 1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
                whole = 10 * whole + (c - '0');
                divisor *= afterPoint ? 10 : 1;
            } else if (c == '.' && !afterPoint) {
                afterPoint = true;
            } else {
                return Double.NaN;
            }
        }
        if (digits > EXACT_DIGITS) {
            return NumberInput.parseDouble(text, true);
        }
        return digits == 0 ? Double.NaN : (negative ? -whole : whole) / divisor;
    }
}
