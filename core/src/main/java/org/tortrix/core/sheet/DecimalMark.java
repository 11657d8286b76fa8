package org.tortrix.core.sheet;

/** What a lone mark before three digits means, as in {@code 1,234}. */
public enum DecimalMark {
    /** {@code 1.234} is a little over one, and {@code 1,234} is over a thousand. */
    POINT,
    /** {@code 1,234} is a little over one, and {@code 1.234} is over a thousand. */
    COMMA
}
