package org.tortrix.core.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    /** A decimal comma, unless it could as well set off thousands, as in 1,500. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?![-+]?[1-9]\\d{0,2},\\d{3}$)[-+]?\\d*+,\\d++([eE][-+]?\\d++)?");

    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final double LARGEST_PLAIN_WHOLE = 1e15;

    private Numbers() {}

    /** Reads a finite number with a decimal point, or with a comma that can be nothing else. */
    public static OptionalDouble parseEitherMark(String text) {
        return parse(text.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
    }

    /** Reads a finite number with a decimal point; nothing for any other text. */
    public static OptionalDouble parse(String text) {
        String clean = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(clean).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(clean);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The shortest text that reads back as the same number. Whole numbers have no point. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_WHOLE) {
            return Long.toString((long) value);
        }
        return NumberOutput.toString(value, true);
    }

    /** For people: a fixed number of decimals, with thousands set off by commas. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        StringBuilder text = new StringBuilder(ShortestDecimal.of(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** For people: three significant digits, such as {@code 0.0123}, {@code 45,700} or {@code 8.48 million}. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = ShortestDecimal.of(value).round(THREE_DIGITS).stripTrailingZeros();
        double size = Math.abs(rounded.doubleValue());
        if (size != 0 && (size < 1e-4 || size >= 1e12)) {
            // For any other locale, even the root, Java first loads its data on all locales.
            return String.format(Locale.US, "%.2e", value);
        }
        if (size >= 1e6) {
            return brief(value / 1e6) + " million";
        }
        return size >= 1000 ? fixed(rounded.doubleValue(), 0) : rounded.toPlainString();
    }

    /** A count with its noun: {@code 1 year}, {@code 3 years}. */
    public static String count(long count, String noun) {
        return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }
}
