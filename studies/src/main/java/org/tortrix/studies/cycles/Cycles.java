package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The peaks of a yearly series, and the period and amplitude that follow from them.
 *
 * <p>A peak is the highest year of a swing that climbs a third of the way from the usual level to the highest value. The
 * swing ends when the series is back at its usual level, so a dip near the top does not make two peaks of one.
 */
public final class Cycles {
    /** A swing must cover this share of the whole range, so that ripples on a plateau are not peaks. */
    private static final double LEAST_SWING = 0.05;
    /** Less will do for the side of a swing that the start or end of the record cuts short. */
    private static final double LEAST_SWING_AT_EDGE = 0.01;
    /** A series has settled if its last quarter keeps within this share of its range. */
    private static final double SETTLED_SWING = 0.01;

    private static final int LEAST_YEARS_SETTLED = 5;

    private final double[] values;
    private final double[] scaled;
    private final int[] peaks;

    private Cycles(double[] values, Transform transform) {
        this.values = values.clone();
        this.scaled = transform.apply(this.values);
        this.peaks = Levels.varies(values) ? findPeaks(scaled) : new int[0];
    }

    public static Cycles of(double[] values) {
        return of(values, Transform.suiting(values));
    }

    public static Cycles of(double[] values, Transform transform) {
        return new Cycles(values, transform);
    }

    /** The positions of the peaks. The first and last known years are never peaks, since one side is unseen. */
    public int[] peaks() {
        return peaks.clone();
    }

    /** The position of the lowest year between each two peaks. */
    public int[] troughs() {
        return IntStream.range(1, peaks.length)
                .map(i -> IntStream.range(peaks[i - 1], peaks[i])
                        .filter(year -> !Double.isNaN(values[year]))
                        .reduce((a, b) -> values[b] < values[a] ? b : a)
                        .orElseThrow())
                .toArray();
    }

    /** The years from each peak to the next, unless half of them or more are unknown and may hide another. */
    public int[] intervalsYears() {
        return IntStream.range(1, peaks.length)
                .filter(i -> 2
                                * Levels.known(Arrays.copyOfRange(values, peaks[i - 1], peaks[i]))
                                        .count()
                        > peaks[i] - peaks[i - 1])
                .map(i -> peaks[i] - peaks[i - 1])
                .toArray();
    }

    /** The mean time from peak to peak; NaN with fewer than two peaks. */
    public double periodYears() {
        return Arrays.stream(intervalsYears()).average().orElse(Double.NaN);
    }

    /** The highest value less the lowest. */
    public double amplitude() {
        return Levels.max(values) - Levels.min(values);
    }

    /** The same in powers of ten (van den Bos and Rabbinge 1976, chapter 6); NaN unless all values are positive. */
    public double amplitudeLog10() {
        double min = Levels.min(values);
        return min > 0 ? Math.log10(Levels.max(values)) - Math.log10(min) : Double.NaN;
    }

    /** The median of the peaks; NaN if there is none. */
    public double typicalPeak() {
        return Levels.median(Arrays.stream(peaks).mapToDouble(i -> values[i]).toArray());
    }

    /** The median of the lows between peaks; NaN if there is none. */
    public double typicalTrough() {
        return Levels.median(
                Arrays.stream(troughs()).mapToDouble(i -> values[i]).toArray());
    }

    /** The autocorrelation, as R's {@code acf} defines it, for lags from 0 up to {@code maxLagYears}. */
    public double[] autocorrelations(int maxLagYears) {
        double mean = Levels.mean(scaled);
        double variance = covariance(0, mean);
        return IntStream.rangeClosed(0, maxLagYears)
                .mapToDouble(lag -> covariance(lag, mean) / variance)
                .toArray();
    }

    /** The autocorrelation that independent years exceed one time in 40. */
    public double chanceCorrelation() {
        return 1.96 / Math.sqrt((double) Levels.known(values).count());
    }

    /**
     * Whether the series has three peaks or more, resembles itself one period later by more than chance, and is unlike itself half way there.
     * Noise has peaks too, and so a period; this tells the two apart.
     */
    public boolean isRegular() {
        int lag = (int) Math.round(periodYears());
        double mean = Levels.mean(scaled);
        return intervalsYears().length >= 2
                && covariance(lag, mean) > chanceCorrelation() * covariance(0, mean)
                && covariance(lag / 2, mean) < 0;
    }

    /** Whether the series goes on without a peak for more than twice its longest interval, as a damped cycle does. */
    public boolean stopsPeaking() {
        OptionalInt longest = Arrays.stream(intervalsYears()).max();
        return longest.isPresent()
                && Levels.known(Arrays.copyOfRange(values, peaks[peaks.length - 1], values.length))
                                .count()
                        > 2L * longest.getAsInt();
    }

    /** Whether the last quarter of the series, of at least five years, is all but constant. */
    public boolean settles() {
        double[] end = Arrays.copyOfRange(scaled, scaled.length - scaled.length / 4, scaled.length);
        double[] last = Arrays.copyOfRange(values, values.length - end.length, values.length);
        return Levels.known(end).count() >= LEAST_YEARS_SETTLED
                && (peaks.length < 2 || stopsPeaking())
                && (!Levels.varies(last)
                        || Levels.max(end) - Levels.min(end)
                                <= SETTLED_SWING * (Levels.max(scaled) - Levels.min(scaled)));
    }

    private double covariance(int lag, double mean) {
        double sum = 0;
        for (int i = lag; i < scaled.length; i++) {
            double product = (scaled[i] - mean) * (scaled[i - lag] - mean);
            sum += Double.isNaN(product) ? 0 : product;
        }
        return sum;
    }

    private static int[] findPeaks(double[] scaled) {
        double leastSwing = LEAST_SWING * (Levels.max(scaled) - Levels.min(scaled));
        double leastAtEdge = LEAST_SWING_AT_EDGE * (Levels.max(scaled) - Levels.min(scaled));
        double high = Levels.high(scaled);
        double low = Math.min(Levels.usual(scaled), high - leastSwing);
        IntStream.Builder peaks = IntStream.builder();
        double lowestBefore = Double.POSITIVE_INFINITY;
        double riseToTop = 0;
        double fallFromTop = 0;
        int top = -1;
        for (int i = 0; i < scaled.length; i++) {
            double value = scaled[i];
            if (Double.isNaN(value)) {
                continue;
            }
            lowestBefore = Math.min(lowestBefore, value);
            if (value >= high && (top < 0 || value > scaled[top])) {
                top = i;
                riseToTop = value - lowestBefore;
                fallFromTop = 0;
            } else if (top >= 0) {
                fallFromTop = Math.max(fallFromTop, scaled[top] - value);
            }
            if (top >= 0 && value <= low) {
                if (riseToTop >= leastAtEdge) {
                    peaks.add(top);
                }
                top = -1;
            }
        }
        if (top >= 0 && Math.min(riseToTop, fallFromTop) >= leastAtEdge) {
            peaks.add(top);
        }
        return peaks.build().toArray();
    }
}
