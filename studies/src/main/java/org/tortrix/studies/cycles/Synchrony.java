package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How closely sites rise and fall together: the mean correlation over all pairs. */
public final class Synchrony {
    private static final int LEAST_SHARED_YEARS = 5;

    private Synchrony() {}

    /** From 1 for sites in step, through 0 for unrelated ones; NaN without two that vary. The series start in one year. */
    public static double of(List<double[]> sites) {
        return of(sites, Transform.suiting(sites));
    }

    public static double of(List<double[]> sites, Transform transform) {
        List<double[]> scaled =
                sites.stream().map(transform::apply).filter(Levels::varies).toList();
        if (scaled.size() < 2) {
            return Double.NaN;
        }
        int years = scaled.get(0).length;
        boolean complete = years >= LEAST_SHARED_YEARS
                && scaled.stream()
                        .allMatch(site ->
                                site.length == years && Levels.known(site).count() == years);
        return complete ? ofComplete(scaled, years) : pairByPair(scaled);
    }

    /** Pearson's correlation over the years that both have; NaN for fewer than five, or if either is constant in them. */
    public static double correlation(double[] a, double[] b) {
        int count = 0;
        double meanA = 0;
        double meanB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double products = 0;
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            if (!Double.isNaN(a[i]) && !Double.isNaN(b[i])) {
                count++;
                double stepA = a[i] - meanA;
                double stepB = b[i] - meanB;
                meanA += stepA / count;
                meanB += stepB / count;
                squaresA += stepA * (a[i] - meanA);
                squaresB += stepB * (b[i] - meanB);
                products += stepA * (b[i] - meanB);
            }
        }
        return count < LEAST_SHARED_YEARS ? Double.NaN : products / (Math.sqrt(squaresA) * Math.sqrt(squaresB));
    }

    /** With each series centred and of length 1, the square of their sum is their number plus twice every correlation. */
    private static double ofComplete(List<double[]> sites, int years) {
        double[] sum = new double[years];
        for (double[] site : sites) {
            double mean = Levels.mean(site);
            double range = Levels.max(site) - Levels.min(site);
            double length = Math.sqrt(Arrays.stream(site)
                    .map(value -> Math.pow((value - mean) / range, 2))
                    .sum());
            Arrays.setAll(sum, i -> sum[i] + (site[i] - mean) / range / length);
        }
        double count = sites.size();
        return (Arrays.stream(sum).map(value -> value * value).sum() - count) / (count * (count - 1));
    }

    private static double pairByPair(List<double[]> sites) {
        return IntStream.range(0, sites.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> correlation(sites.get(i), sites.get(j))))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
