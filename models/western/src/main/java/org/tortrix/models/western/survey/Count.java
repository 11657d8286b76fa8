package org.tortrix.models.western.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tortrix.core.input.Problems;
import org.tortrix.core.report.Spread;
import org.tortrix.core.schema.Bounds;

/**
 * What was counted in a stand.
 *
 * @param mean egg masses per m² of branch, or else eggs per hectare
 * @param errorPct the standard error of the mean, as a share of it; unknown unless plots differ
 */
public record Count(boolean isOfMasses, double mean, int plots, OptionalDouble errorPct) {
    /**
     * A few plots may agree by luck, so the spread within all stands counts as so many further plots of each (assumed).
     */
    private static final double WEIGHT_OF_ALL_STANDS = 2;

    /** What rounding leaves of the relative variance of equal numbers. */
    private static final double NO_SPREAD = 1e-20;

    /**
     * The count of each stand, or nothing where its cells are blank.
     *
     * @param quantity egg masses or eggs
     */
    public static List<Optional<Count>> of(List<PlotRows> stands, Topic quantity, Bounds bounds, Problems problems) {
        List<double[]> plots = stands.stream()
                .map(stand ->
                        problems.attempt(() -> stand.plots(quantity, bounds)).orElse(new double[0]))
                .toList();
        double freedom = plots.stream()
                .filter(Count::showsSpread)
                .mapToInt(each -> each.length - 1)
                .sum();
        double pooled = plots.stream()
                        .filter(Count::showsSpread)
                        .mapToDouble(Count::relativeSquares)
                        .sorted()
                        .sum()
                / freedom;
        return plots.stream()
                .map(each -> each.length == 0
                        ? Optional.<Count>empty()
                        : Optional.of(new Count(
                                quantity == Topic.EGG_MASSES, mean(each), each.length, errorPct(each, pooled))))
                .toList();
    }

    private static OptionalDouble errorPct(double[] plots, double pooledVariance) {
        // Where no two plots of any stand differ, the sheet repeats each stand's mean.
        if (!showsSpread(plots) || pooledVariance < NO_SPREAD) {
            return OptionalDouble.empty();
        }
        double variance = (relativeSquares(plots) + WEIGHT_OF_ALL_STANDS * pooledVariance)
                / (plots.length - 1 + WEIGHT_OF_ALL_STANDS);
        return OptionalDouble.of(100 * Math.sqrt(variance / plots.length));
    }

    private static boolean showsSpread(double[] plots) {
        return plots.length > 1 && mean(plots) > 0;
    }

    /** The sum of the squared departures from the mean, each as a share of it. */
    private static double relativeSquares(double[] plots) {
        double mean = mean(plots);
        return Arrays.stream(plots).map(plot -> Math.pow(plot / mean - 1, 2)).sum();
    }

    private static double mean(double[] plots) {
        return Spread.summary(plots).getAverage();
    }
}
