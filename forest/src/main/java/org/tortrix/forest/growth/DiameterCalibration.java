package org.tortrix.forest.growth;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Corrects a species' diameter growth by the increments measured on it (Stage 1973; Wykoff, Crookston and Stage 1982). */
final class DiameterCalibration {
    static final int LEAST_RECORDS = 5;
    static final double LARGEST_CORRECTION = 2.5;

    private static final double LEAST_DBH_IN = 3;

    private DiameterCalibration() {}

    /** The correction for the trees of one species; 0 if too few were measured. */
    static double correction(List<PastTree> trees, Crowding then, int periodYears) {
        List<PastTree> usable = new ArrayList<>(trees);
        usable.removeIf(tree -> !(tree.measuredIncrementIn() > 0 && tree.dbhIn() >= LEAST_DBH_IN));
        int n = usable.size();
        if (n < LEAST_RECORDS) {
            return 0;
        }
        ToDoubleFunction<PastTree> expected = tree -> Math.exp(tree.expectedLogGrowth(then));
        ToDoubleFunction<PastTree> residual =
                tree -> Math.log(tree.now().equations.shape().squaredGrowth(tree.dbhIn(), tree.measuredIncrementIn())
                                * 10
                                / periodYears)
                        - tree.expectedLogGrowth(then);
        double meanExpected = mean(usable, expected);
        double meanResidual = mean(usable, residual);
        double variance = mean(usable, tree -> Math.pow(expected.applyAsDouble(tree) - meanExpected, 2));
        double covariance = mean(
                usable,
                tree -> (expected.applyAsDouble(tree) - meanExpected) * (residual.applyAsDouble(tree) - meanResidual));

        // The regression carries the residual from the measured trees to all of their size, and is trusted less the
        // further that is.
        DoubleSummaryStatistics range =
                usable.stream().mapToDouble(PastTree::dbhIn).summaryStatistics();
        double shift = mean(
                        trees.stream()
                                .filter(tree -> tree.dbhIn() >= range.getMin() && tree.dbhIn() <= range.getMax())
                                .toList(),
                        expected)
                - meanExpected;
        double raw = meanResidual;
        if (variance > 1e-12) {
            double distance = Math.abs(shift) / Math.sqrt(variance * n / (n - 1));
            double regressed = meanResidual + covariance / variance * shift;
            if (distance <= 3) {
                raw = distance <= 1 ? regressed : meanResidual * distance / 2 + regressed * (1 - distance / 2);
            }
        }

        // Shrunk toward zero where the sample is noisy and the correction small.
        double prior = usable.get(0).now().equations.diameter().priorVariance;
        double samplingVariance =
                StatUtils.variance(usable.stream().mapToDouble(residual).toArray()) / n;
        return plausible(raw
                / (1 + Math.exp(-0.5 * Math.min(raw * raw / prior, 72)) * Math.sqrt(samplingVariance / prior)));
    }

    static double plausible(double correction) {
        return Math.abs(correction) <= LARGEST_CORRECTION ? correction : 0;
    }

    /** Weighted by trees per acre. */
    private static double mean(List<PastTree> trees, ToDoubleFunction<PastTree> value) {
        return trees.stream()
                        .mapToDouble(tree -> tree.now().treesPerAcre * value.applyAsDouble(tree))
                        .sum()
                / trees.stream().mapToDouble(tree -> tree.now().treesPerAcre).sum();
    }
}
