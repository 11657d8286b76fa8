package org.tortrix.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tortrix.core.report.Series;

/** Against textbook systems whose answers are known exactly. */
class DynamicsTest {
    @Test
    void everyRootIsFound() {
        assertThat(Roots.between(0.1, 10, Math::sin).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI}, within(1e-12));
    }

    @Test
    void fixedPointsAreFoundOnceEachEvenIfUnstable() {
        List<double[]> guesses =
                Stream.of(0.3, 0.6, 1.8, 3.0).map(x -> new double[] {x}).toList();
        assertThat(Roots.fixedPoints(x -> new double[] {2.5 * x[0] * x[0] / (1 + x[0] * x[0])}, guesses).stream()
                        .mapToDouble(x -> x[0])
                        .toArray())
                .containsExactly(new double[] {0.5, 2}, within(1e-8));
    }

    @Test
    void theDelayedLogisticMapLosesStabilityAtTwoWithAPeriodOfSix() {
        Stability stability = Stability.ofMap(x -> new double[] {2 * x[0] * (1 - x[1]), x[0]}, new double[] {0.5, 0.5});
        assertThat(stability.yearlyFactor()).isCloseTo(1, within(1e-8));
        assertThat(stability.cycleYears()).isCloseTo(6, within(1e-7));
    }

    @Test
    void aDampedOscillatorIsStable() {
        Stability stability = Stability.ofFlow(
                x -> new double[] {-0.1 * (x[0] - 1) + x[1] - 1, 1 - x[0] - 0.1 * (x[1] - 1)}, new double[] {1, 1});
        assertThat(stability.yearlyFactor()).isCloseTo(Math.exp(-0.1), within(1e-8));
        assertThat(stability.describe()).isEqualTo("stable, with swings of 6.28 years");
    }

    @Test
    void eachSpellHasOnePeak() {
        Outbreaks outbreaks = Outbreaks.of(new double[] {5, 0, 1, 2, 4, 3, 0, 0, 2}, 1);
        assertThat(outbreaks.peaks()).containsExactly(0, 4, 8);
        assertThat(outbreaks.yearsInOutbreak()).isEqualTo(5);
        assertThat(outbreaks.periodYears()).isEqualTo(4);
    }

    @Test
    void aSpellMayFollowAnUnknownYear() {
        assertThat(Outbreaks.of(new double[] {Double.NaN, 5, 0, Double.NaN, 3}, 1)
                        .peaks())
                .containsExactly(1, 4);
    }

    @Test
    void longRunsAreToldApart() {
        assertThat(longRun(t -> 1 + Math.sin(2 * Math.PI * t / 20), 1).describe())
                .isEqualTo("the larvae cycle, with a peak about every 20 years");
        assertThat(longRun(t -> 1 + Math.exp(-t), 1).behaviour()).isEqualTo(LongRun.Behaviour.STEADY);
        assertThat(longRun(t -> t, 1).behaviour()).isEqualTo(LongRun.Behaviour.DRIFTS);
        assertThat(longRun(t -> Math.exp(-t), 1).behaviour()).isEqualTo(LongRun.Behaviour.DIES_OUT);
        assertThat(longRun(t -> 0, 0.1).behaviour()).isEqualTo(LongRun.Behaviour.STUNTED);
        assertThat(longRun(t -> 0, 0).behaviour()).isEqualTo(LongRun.Behaviour.COLLAPSES);
        assertThat(longRun(Math::exp, 1).behaviour()).isEqualTo(LongRun.Behaviour.DIVERGES);
    }

    private static LongRun longRun(DoubleUnaryOperator larvae, double foliage) {
        double[] years = Series.positions(LongRun.SETTLING_YEARS + LongRun.WATCHED_YEARS);
        return LongRun.of(
                Arrays.stream(years).map(larvae).toArray(),
                Arrays.stream(years).map(year -> foliage).toArray());
    }
}
