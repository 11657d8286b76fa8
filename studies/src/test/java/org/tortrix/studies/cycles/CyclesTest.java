package org.tortrix.studies.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.dynamics.Outbreak;
import org.tortrix.core.dynamics.OutbreakRule;
import org.tortrix.core.dynamics.Outbreaks;

class CyclesTest {
    private static final double NONE = Double.NaN;

    @ParameterizedTest
    @ValueSource(doubles = {2, 4, 8.5, 37})
    void findsThePeriodOfAWave(double period) {
        double[] wave = series(400, year -> Math.pow(10, 2 * Math.cos(2 * Math.PI * year / period)));
        Cycles cycles = Cycles.of(wave);
        assertThat(cycles.periodYears()).isCloseTo(period, within(0.02));
        assertThat(cycles.amplitudeLog10()).isCloseTo(4, within(0.04));
        assertThat(cycles.isRegular()).isTrue();
        assertThat(cycles.settles()).isFalse();
        assertThat(cycles.stopsPeaking()).isFalse();
    }

    @Test
    void aStartFromRarityDoesNotHideASmallCycle() {
        // Van den Bos and Rabbinge 1976, table 5, which they call a 4-year cycle.
        double[] larvae = {
            0.197, 2.55, 32.9, 425, 3598, 1876, 604, 506, 1172, 2040, 765, 513, 1039, 2004, 872, 548, 1017, 1927, 1022
        };
        assertThat(Cycles.of(larvae).peaks()).containsExactly(4, 9, 13, 17);
        assertThat(Cycles.of(larvae).troughs()).containsExactly(7, 11, 15);
    }

    @Test
    void aDipAtTheTopAndTheEndsOfTheRecordAreNoPeaks() {
        double[] values = {90, 40, 0, 0, 0, 0, 80, 50, 100, 0, 0, NONE, 0, 0, 0, 70, 0, 0, 0, 60, 95};
        assertThat(Cycles.of(values).peaks()).containsExactly(8, 15);
    }

    @Test
    void aLongGapIsNotTakenForALongCycle() {
        double[] values = series(60, year -> year > 17 && year < 42 ? NONE : year % 10 == 5 ? 1 : 0);
        assertThat(Cycles.of(values).intervalsYears()).containsExactly(10, 10);
    }

    @Test
    void seriesWithoutCyclesHaveNoPeriod() {
        for (double[] values :
                List.of(new double[0], new double[50], series(50, year -> NONE), series(50, Math::exp))) {
            assertThat(Cycles.of(values).periodYears()).isNaN();
            assertThat(Cycles.of(values).isRegular()).isFalse();
        }
        assertThat(Cycles.of(series(200, year -> 2 + Math.exp(-year / 10.0) * Math.sin(year)))
                        .settles())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void noiseIsSeldomCalledRegular(double memory) {
        Random random = new Random(1);
        int regular = 0;
        for (int trial = 0; trial < 400; trial++) {
            double[] noise = new double[60];
            Arrays.setAll(noise, year -> random.nextGaussian() + (year == 0 ? 0 : memory * noise[year - 1]));
            regular += Cycles.of(noise).isRegular() ? 1 : 0;
        }
        assertThat(regular).isLessThan(400 / 20);
    }

    @Test
    void autocorrelationIsThatOfTheTextbook() {
        // For 1..5 the squares about the mean sum to 10, and the lagged products to 4 and -1.
        assertThat(Cycles.of(new double[] {1, 2, 3, 4, 5}).autocorrelations(2)).containsExactly(1, 0.4, -0.1);
    }

    @Test
    void outbreaksAtAnEdgeOrGapDoNotCountTowardsLengths() {
        double[] values = {5, 0, 5, 9, 0, 5, 0, 0, 5, 5, 5, 0, NONE, 5, 0};
        Outbreaks plain = OutbreakRule.atLeast(5).find(values);
        assertThat(plain.durationsYears()).containsExactly(2, 1, 3);
        assertThat(plain.intervalsYears()).containsExactly(3, 3);
        assertThat(new OutbreakRule(5, 2, 1).find(values).list())
                .containsExactly(new Outbreak(0, 5, 3, 9, true, false), new Outbreak(8, 10, 8, 5, false, false));
    }

    @Test
    void synchronyOfShiftedWavesIsTheMeanCosineOfTheirShifts() {
        List<double[]> sites = Stream.of(0, 1, 3)
                .map(shift -> series(120, year -> Math.sin(2 * Math.PI * (year - shift) / 12)))
                .toList();
        double expected = (Math.cos(Math.PI / 6) + Math.cos(Math.PI / 2) + Math.cos(Math.PI / 3)) / 3;
        assertThat(Synchrony.of(sites)).isCloseTo(expected, within(1e-12));
        Arrays.fill(sites.get(0), 0, 12, NONE);
        assertThat(Synchrony.of(sites)).isCloseTo(expected, within(1e-12));
        assertThat(Synchrony.of(List.of(sites.get(1), new double[120]))).isNaN();
    }

    private static double[] series(int years, IntToDoubleFunction value) {
        return IntStream.range(0, years).mapToDouble(value).toArray();
    }
}
