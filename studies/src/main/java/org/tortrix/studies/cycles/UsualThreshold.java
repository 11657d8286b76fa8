package org.tortrix.studies.cycles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** An outbreak threshold for want of a better one. */
public final class UsualThreshold {
    private static final double LEAST_RATIO = 10;

    private UsualThreshold() {}

    /**
     * A third of the way from a series's usual level to its highest value (in square
     * roots where those suit it), as the median over the series, to two digits. Series that stay within a factor of ten
     * do not break out, and have no say; if there are no others it is NaN.
     */
    public static double of(List<double[]> series) {
        double high = Levels.median(series.stream()
                .filter(values -> Levels.varies(values) && Levels.max(values) > LEAST_RATIO * Levels.min(values))
                .mapToDouble(values -> Transform.suiting(values) == Transform.ROOT
                        ? Math.pow(Levels.high(Transform.ROOT.apply(values)), 2)
                        : Levels.high(values))
                .toArray());
        return Double.isFinite(high)
                ? BigDecimal.valueOf(high).round(new MathContext(2)).doubleValue()
                : Double.NaN;
    }
}
