package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.scenario.Measure;
import org.tortrix.core.schema.Bounds;

/**
 * One row of a table of targets: a measure whose mean over the replicates should lie in a range.
 *
 * @param minus an alternative whose value of the measure is subtracted; empty for none
 * @param tolerance how far outside the range still counts as met. It is also the scale of the errors.
 * @param isHeldOut whether it is only scored
 */
public record Aim(
        String name,
        String alternative,
        String minus,
        Measure measure,
        Bounds range,
        double tolerance,
        boolean isHeldOut)
        implements Serializable {
    private static final double DEGREES_OF_FREEDOM = 4;

    /** A measure without a value, such as the period of a run without cycles, misses by this many tolerances. */
    private static final double MISS_WITHOUT_VALUE = 10;

    public boolean isMetBy(double value) {
        return miss(value) <= 1;
    }

    /** Minus the log of Student's t density. Its long tails keep a target that is out of reach from spoiling the others. */
    double misfit(double value) {
        double miss = miss(value);
        return (DEGREES_OF_FREEDOM + 1) / 2 * Math.log1p(miss * miss / DEGREES_OF_FREEDOM);
    }

    /** The distance from the range, in tolerances. */
    private double miss(double value) {
        return Double.isNaN(value) ? MISS_WITHOUT_VALUE : Math.abs(value - range.clamp(value)) / tolerance;
    }

    /** The range and the tolerance, for people. */
    public String wanted() {
        String low = Numbers.exact(Math.max(range.min(), -Double.MAX_VALUE));
        String high = Numbers.exact(Math.min(range.max(), Double.MAX_VALUE));
        String limits = Double.isInfinite(range.min())
                ? "at most " + high
                : Double.isInfinite(range.max()) ? "at least " + low : low.equals(high) ? low : low + " to " + high;
        return limits + " (±" + Numbers.exact(tolerance) + ")";
    }

    Stream<String> alternatives() {
        return minus.isEmpty() ? Stream.of(alternative) : Stream.of(alternative, minus);
    }
}
