package org.tortrix.forest.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.random.RandomStreams;

class RankingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 13, 56, 1000})
    void theOrderIsThatOfAStableSortWhateverItWasBefore(int records) {
        UniformRandomProvider random = new RandomStreams(1, 1).stream("diameters");
        double[] earlierIn = random.doubles(records).toArray();
        double[] dbhIn = random.ints(records, 1, 30).asDoubleStream().toArray();
        int[] sorted = IntStream.range(0, records)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -dbhIn[i]))
                .mapToInt(i -> i)
                .toArray();
        assertThat(Ranking.thickestFirst(dbhIn)).containsExactly(sorted);
        assertThat(Ranking.thickestFirst(dbhIn, Ranking.thickestFirst(earlierIn)))
                .containsExactly(sorted);
    }
}
