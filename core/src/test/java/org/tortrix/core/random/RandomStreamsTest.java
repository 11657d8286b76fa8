package org.tortrix.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
    @Test
    void aStreamDependsOnEveryPartOfItsKeyAndOnNothingElse() {
        RandomStreams random = new RandomStreams(1, 2);
        assertThat(random.stream("weather", "A", 3).nextLong())
                .isEqualTo(new RandomStreams(1, 2).stream("weather", "A", 3).nextLong());
        assertThat(Stream.of(
                                random.stream("weather", "A", 3),
                                new RandomStreams(2, 1).stream("weather", "A", 3),
                                new RandomStreams(1, 3).stream("weather", "A", 3),
                                random.stream("weatherA", "", 3),
                                random.stream("weather", "B", 3),
                                random.stream("weather", "A", 4))
                        .map(UniformRandomProvider::nextLong))
                .doesNotHaveDuplicates();
    }

    @Test
    void firstDrawsOfSuccessiveReplicatesAreUniformAndUnrelated() {
        int count = 10_000;
        double[] draws = IntStream.rangeClosed(1, count + 1)
                .mapToDouble(i -> new RandomStreams(1, i).stream("x").nextDouble())
                .toArray();
        // The 1% critical values of Kolmogorov's statistic, and of a correlation.
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new UniformRealDistribution(), draws))
                .isLessThan(1.63 / Math.sqrt(count));
        assertThat(new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(draws, count), Arrays.copyOfRange(draws, 1, count + 1)))
                .isCloseTo(0, within(2.58 / Math.sqrt(count)));
    }
}
