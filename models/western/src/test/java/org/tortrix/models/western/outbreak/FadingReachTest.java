package org.tortrix.models.western.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class FadingReachTest {
    @Test
    void standsGatheredInSquaresKeepTheirSumsOnAverageWithinTwoPercent() {
        Random random = new Random(1);
        List<Stand.Position> synthetic = Stream.generate(
                        () -> new Stand.Position(40 * random.nextDouble(), 40 * random.nextDouble()))
                .limit(5000)
                .toList();
        double[] numbers = random.doubles(synthetic.size()).toArray();

        double[] sums = FadingReach.of(synthetic, 5).sums(numbers);

        double[] misses = IntStream.range(0, 200)
                .mapToDouble(stand -> Math.abs(sums[stand] / pairByPair(synthetic, numbers, synthetic.get(stand)) - 1))
                .toArray();
        assertThat(StatUtils.mean(misses)).isLessThan(0.02);
    }

    @Test
    void sumsThatAreAskedForAgainAreStillRight() {
        List<Stand.Position> three =
                List.of(new Stand.Position(0, 0), new Stand.Position(3, 4), new Stand.Position(9, 1));
        FadingReach reach = FadingReach.of(three, 5);
        double[] numbers = {1, 2, 3};
        for (int first : new int[] {1, 1, 7, 1, 7, 7}) {
            numbers[0] = first;
            double[] sums = reach.sums(numbers);
            assertThat(sums[1]).isCloseTo(pairByPair(three, numbers, three.get(1)), within(1e-6));
            sums[1] = 0;
        }
    }

    private static double pairByPair(List<Stand.Position> all, double[] numbers, Stand.Position at) {
        return IntStream.range(0, numbers.length)
                .mapToDouble(i -> numbers[i]
                        * Math.exp(-Math.hypot(
                                        all.get(i).xKm() - at.xKm(), all.get(i).yKm() - at.yKm())
                                / 5))
                .sum();
    }
}
