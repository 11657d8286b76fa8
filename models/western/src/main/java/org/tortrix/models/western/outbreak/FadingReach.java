package org.tortrix.models.western.outbreak;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.model.Replicate;

/**
 * Weighs a pair of stands by e^(−distance / fade). Where there are too many stands for a table of all pairs, those in
 * one square of a grid count as lying at their common centre.
 */
final class FadingReach implements Reach {
    private static final int MOST_PLACES = 2000;
    private static final double FINEST_SQUARE_IN_FADES = 0.02;
    private static final double COARSENING = 1.25;

    private static final int SUMS_KEPT = 4;
    /** Each replicate of a preset with a spread prepares its stands anew. */
    private static volatile @Nullable FadingReach latest;

    private final List<Stand.Position> positions;
    private final double fadeKm;
    private final int[] placeOfStand;
    private final float[][] weights;

    private volatile List<Summed> summed = List.of();

    private record Square(long column, long row) {}

    private record Summed(double[] numbers, double[] sums) {}

    private FadingReach(List<Stand.Position> positions, double fadeKm) {
        this.positions = positions;
        this.fadeKm = fadeKm;
        placeOfStand = IntStream.range(0, positions.size()).toArray();
        int places = positions.size();
        for (double sideKm = FINEST_SQUARE_IN_FADES * fadeKm; places > MOST_PLACES; sideKm *= COARSENING) {
            places = gather(sideKm);
        }
        double[] stands = totals(places, stand -> 1);
        double[] xKm = totals(places, stand -> positions.get(stand).xKm() / stands[placeOfStand[stand]]);
        double[] yKm = totals(places, stand -> positions.get(stand).yKm() / stands[placeOfStand[stand]]);
        weights = new float[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to <= from; to++) {
                double dxKm = xKm[from] - xKm[to];
                double dyKm = yKm[from] - yKm[to];
                weights[from][to] = (float) StrictMath.exp(-Math.sqrt(dxKm * dxKm + dyKm * dyKm) / fadeKm);
                weights[to][from] = weights[from][to];
            }
        }
    }

    static FadingReach of(List<Stand.Position> positions, double fadeKm) {
        FadingReach reach = latest;
        if (reach == null || reach.fadeKm != fadeKm || !reach.positions.equals(positions)) {
            reach = new FadingReach(positions, fadeKm);
            latest = reach;
        }
        return reach;
    }

    /** Gives the stands of each square one place, and returns the number of places. */
    private int gather(double sideKm) {
        Map<Square, Integer> places = new HashMap<>();
        for (int stand = 0; stand < placeOfStand.length; stand++) {
            Stand.Position at = positions.get(stand);
            Square square = new Square(Math.round(at.xKm() / sideKm), Math.round(at.yKm() / sideKm));
            places.putIfAbsent(square, places.size());
            placeOfStand[stand] = Objects.requireNonNull(places.get(square));
        }
        return places.size();
    }

    private double[] totals(int places, IntToDoubleFunction ofStand) {
        double[] totals = new double[places];
        for (int stand = 0; stand < placeOfStand.length; stand++) {
            totals[placeOfStand[stand]] += ofStand.applyAsDouble(stand);
        }
        return totals;
    }

    /** Each replicate that prepares its stands anew asks for the same few sums. */
    @Override
    public double[] sums(double[] numbers) {
        for (Summed known : summed) {
            if (Arrays.equals(known.numbers, numbers)) {
                return known.sums.clone();
            }
        }
        double[] sums = sumAnew(numbers);
        summed = Stream.concat(Stream.of(new Summed(numbers.clone(), sums.clone())), summed.stream())
                .limit(SUMS_KEPT)
                .toList();
        return sums;
    }

    @Override
    public double[] sums(Replicate replicate, double[] numbers) {
        return sumAnew(numbers);
    }

    private double[] sumAnew(double[] numbers) {
        double[] totals = totals(weights.length, stand -> numbers[stand]);
        double[] around = new double[weights.length];
        for (int from = 0; from < totals.length; from++) {
            add(around, weights[from], totals[from]);
        }
        double[] sums = new double[placeOfStand.length];
        Arrays.setAll(sums, stand -> around[placeOfStand[stand]]);
        return sums;
    }

    private static void add(double[] sums, float[] weights, double number) {
        for (int to = 0; to < sums.length; to++) {
            sums[to] += weights[to] * number;
        }
    }
}
