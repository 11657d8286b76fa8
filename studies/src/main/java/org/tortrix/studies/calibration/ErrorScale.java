package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.result.Column;

/**
 * The scale on which one column's errors are taken to be normal and of one size.
 *
 * @param offset added before taking logarithms, so that zeros have one
 * @param finestError errors below this count as no better, so that a perfect fit has a likelihood
 */
record ErrorScale(Column column, boolean isLog, double offset, double finestError) implements Serializable {
    /** Values that span more than this factor have errors in proportion to their size. */
    private static final double WIDEST_LINEAR = 10;

    private static final double FINEST_SHARE_OF_SPREAD = 1e-3;

    static ErrorScale of(Column column, double[] observed, Optional<Calibration.FitScale> asked, Place place) {
        DoubleSummaryStatistics positive =
                Arrays.stream(observed).filter(value -> value > 0).summaryStatistics();
        boolean canBeLog = positive.getCount() > 0 && Arrays.stream(observed).allMatch(value -> value >= 0);
        boolean isAmount = column.kind() == Column.Kind.NUMBER && !column.unit().equals("%");
        boolean isLog = asked.map(scale -> scale == Calibration.FitScale.LOG)
                .orElse(canBeLog && isAmount && positive.getMax() > WIDEST_LINEAR * positive.getMin());
        if (isLog && !canBeLog) {
            throw new InputException(
                    place,
                    column.name() + " has negative values or only zeros, so it has no log scale; use --scale linear");
        }
        // An observed zero means less than could be seen. Without any, the offset only keeps a model's zero finite.
        boolean hasZeros = positive.getCount() < observed.length;
        double offset = isLog ? positive.getMin() / (hasZeros ? 2 : 1000) : 0;
        double spread = Math.sqrt(StatUtils.variance(Arrays.stream(observed)
                .map(value -> isLog ? Math.log(value + offset) : value)
                .toArray()));
        return new ErrorScale(column, isLog, offset, FINEST_SHARE_OF_SPREAD * (spread > 0 ? spread : 1));
    }

    double to(double value) {
        return isLog ? Math.log(Math.max(0, value) + offset) : value;
    }

    double from(double scaled) {
        return isLog ? Math.max(0, Math.exp(scaled) - offset) : scaled;
    }

    /** A root mean square error on this scale, for people. */
    String describe(double error) {
        if (Double.isNaN(error)) {
            return "-";
        }
        if (isLog) {
            return "a factor of " + Numbers.brief(Math.exp(error));
        }
        String unit = column.kind() == Column.Kind.DATE ? "days" : column.unit().equals("%") ? "points" : column.unit();
        return (Numbers.brief(error) + " " + unit).strip();
    }
}
