package org.tortrix.app.evidence;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tortrix.core.input.Numbers;

/**
 * One statement of a source, beside our value for it.
 *
 * @param place where the source says it, such as {@code table 3}
 * @param quantity what is compared, with its unit
 * @param ours NaN if the thing never happens in our run
 * @param digits how many significant digits of ours are shown: few enough to be the same on any machine
 * @param whyMissed what is known about a miss; empty otherwise. It has no part in the verdict.
 */
public record Claim(String place, String quantity, Expectation expected, double ours, int digits, String whyMissed) {
    private static final int USUAL_DIGITS = 3;
    private static final double LARGEST_YEAR = 9999;

    public static Claim of(String place, String quantity, Expectation expected, double ours) {
        int digits = expected.reason().equals(Reason.ROUNDING)
                ? Math.max(USUAL_DIGITS, new BigDecimal(expected.published()).precision() + 1)
                : USUAL_DIGITS;
        return new Claim(place, quantity, expected, ours, digits, "");
    }

    public Claim shownTo(int significantDigits) {
        return new Claim(place, quantity, expected, ours, significantDigits, whyMissed);
    }

    /** Acknowledges a miss. A test fails on any miss without this, and on any claim that has it and is met. */
    public Claim knownMiss(String why) {
        return new Claim(place, quantity, expected, ours, digits, why);
    }

    public Verdict verdict() {
        return expected.accepts(ours) ? Verdict.MET : Verdict.MISSED;
    }

    /** Our value for people. Counts and years are never rounded. */
    String shown() {
        if (!Double.isFinite(ours)) {
            return "none";
        }
        if (ours == Math.rint(ours) && Math.abs(ours) <= LARGEST_YEAR) {
            return Numbers.exact(ours);
        }
        return BigDecimal.valueOf(ours)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
