package org.tortrix.weather.generator;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The generator's temperatures for a common or a leap year, with all that is constant worked out.
 *
 * <p>Two independent first-order autoregressions of unit variance, the day's <i>warmth</i> w and <i>range</i> r, give
 * Tmax = mean + Y + sd (a w + b r) and Tmin = mean + Y + sd (a w - b r), with a² - b² their correlation, a² + b² = 1
 * and Y the year's anomaly.
 */
final class TemperaturePlan {
    /** Days are generated outward from 1 April, so that a season has the same days however much of the year is made. */
    private static final int ANCHOR_MONTH = 3;
    /** The least share of a month's variance that is left to its days. */
    private static final double LEAST_DAILY_SHARE = 0.05;

    private final SeasonalCurve maxCurve;
    private final SeasonalCurve minCurve;
    private final Weights[] weightsOfDay;
    private final double yearSdC;

    private record Weights(
            double warmthKept,
            double warmthNew,
            double rangeKept,
            double rangeNew,
            double maxWarmthC,
            double maxRangeC,
            double minWarmthC,
            double minRangeC) {}

    TemperaturePlan(Climate climate, boolean isLeap) {
        List<Climate.Month> months = climate.months();
        maxCurve = new SeasonalCurve(
                months.stream().mapToDouble(month -> month.tmax().meanC()).toArray(), isLeap);
        minCurve = new SeasonalCurve(
                months.stream().mapToDouble(month -> month.tmin().meanC()).toArray(), isLeap);
        yearSdC = climate.yearSdC();
        weightsOfDay = new Weights[maxCurve.daily.length];
        for (int m = 0; m < 12; m++) {
            Climate.Memory memory = months.get(m).memory();
            double maxSdC = dailySdC(months.get(m).tmax(), maxCurve.variance(m));
            double minSdC = dailySdC(months.get(m).tmin(), minCurve.variance(m));
            double a = Math.sqrt((1 + memory.correlation()) / 2);
            double b = Math.sqrt((1 - memory.correlation()) / 2);
            double warmth = memory.warmthPersistence();
            double range = memory.rangePersistence();
            Weights weights = new Weights(
                    warmth,
                    Math.sqrt(1 - warmth * warmth),
                    range,
                    Math.sqrt(1 - range * range),
                    a * maxSdC,
                    b * maxSdC,
                    a * minSdC,
                    b * minSdC);
            Arrays.fill(weightsOfDay, maxCurve.monthStart[m], maxCurve.monthStart[m + 1], weights);
        }
    }

    /** Fills at least the indices from {@code first} to {@code last}; 0 is 1 January. */
    void fill(UniformRandomProvider random, int first, int last, double[] tminC, double[] tmaxC) {
        long earlierSeed = random.nextLong();
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        State start = new State(yearSdC * normal.sample(), normal.sample(), normal.sample());
        int anchor = maxCurve.monthStart[ANCHOR_MONTH];
        walk(normal, start, anchor, Math.max(anchor, last) + 1, tminC, tmaxC);
        if (first < anchor) {
            // A stationary Gaussian autoregression is the same process backward in time.
            ZigguratSampler.NormalizedGaussian earlier =
                    ZigguratSampler.NormalizedGaussian.of(new SplitMix64(earlierSeed));
            walk(earlier, start, anchor, first - 1, tminC, tmaxC);
        }
    }

    private record State(double yearAnomalyC, double warmth, double range) {}

    private void walk(
            ZigguratSampler.NormalizedGaussian normal,
            State start,
            int from,
            int beyond,
            double[] tminC,
            double[] tmaxC) {
        int step = beyond > from ? 1 : -1;
        double warmth = start.warmth;
        double range = start.range;
        for (int day = from; day != beyond; day += step) {
            Weights w = weightsOfDay[day];
            double high = maxCurve.daily[day] + start.yearAnomalyC + w.maxWarmthC * warmth + w.maxRangeC * range;
            double low = minCurve.daily[day] + start.yearAnomalyC + w.minWarmthC * warmth - w.minRangeC * range;
            tmaxC[day] = high >= low ? high : low;
            tminC[day] = high >= low ? low : high;
            warmth = w.warmthKept * warmth + w.warmthNew * normal.sample();
            range = w.rangeKept * range + w.rangeNew * normal.sample();
        }
    }

    /** The variance between years of the mean temperature of the indices from {@code first} to {@code last}. */
    double varianceOfMean(int first, int last) {
        double variance = 0;
        // The covariance of the sum so far with the present day's warmth, and with its range.
        double withWarmth = 0;
        double withRange = 0;
        for (int day = first; day <= last; day++) {
            Weights w = weightsOfDay[day];
            double warmthC = (w.maxWarmthC + w.minWarmthC) / 2;
            double rangeC = (w.maxRangeC - w.minRangeC) / 2;
            variance += warmthC * (warmthC + 2 * withWarmth) + rangeC * (rangeC + 2 * withRange);
            withWarmth = w.warmthKept * (withWarmth + warmthC);
            withRange = w.rangeKept * (withRange + rangeC);
        }
        double days = last - first + 1;
        return variance / (days * days) + yearSdC * yearSdC;
    }

    private double dailySdC(Climate.Daily all, double seasonalVariance) {
        double variance = all.sdC() * all.sdC();
        return Math.sqrt(Math.max(LEAST_DAILY_SHARE * variance, variance - seasonalVariance - yearSdC * yearSdC));
    }
}
