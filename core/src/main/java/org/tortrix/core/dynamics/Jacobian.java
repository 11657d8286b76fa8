package org.tortrix.core.dynamics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Derivatives by finite differences. */
final class Jacobian {
    private static final double RELATIVE_STEP = 1e-6;
    private static final double STEP_FROM_ZERO = 1e-10;

    private Jacobian() {}

    /** For amounts, which may be tiny but not negative: steps are in proportion, and go only upward from zero. */
    static RealMatrix ofAmounts(UnaryOperator<double[]> function, double[] at) {
        return of(
                function, at, x -> x * (1 - RELATIVE_STEP), x -> x > 0 ? x * (1 + RELATIVE_STEP) : x + STEP_FROM_ZERO);
    }

    static RealMatrix ofLogarithms(UnaryOperator<double[]> function, double[] at) {
        return of(function, at, x -> x - RELATIVE_STEP, x -> x + RELATIVE_STEP);
    }

    private static RealMatrix of(
            UnaryOperator<double[]> function, double[] at, DoubleUnaryOperator down, DoubleUnaryOperator up) {
        double[][] slopes = new double[at.length][at.length];
        for (int column = 0; column < at.length; column++) {
            double[] low = at.clone();
            double[] high = at.clone();
            low[column] = down.applyAsDouble(at[column]);
            high[column] = up.applyAsDouble(at[column]);
            double[] below = function.apply(low);
            double[] above = function.apply(high);
            for (int row = 0; row < at.length; row++) {
                slopes[row][column] = (above[row] - below[row]) / (high[column] - low[column]);
            }
        }
        return new Array2DRowRealMatrix(slopes, false);
    }
}
