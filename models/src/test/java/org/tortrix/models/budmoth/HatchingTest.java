package org.tortrix.models.budmoth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.testkit.Runs;

/** The eggs left on each day in figures 2 and 4 to 6 of van den Bos and Rabbinge 1976. */
class HatchingTest {
    /** Five printed digits, and Euler's error at 10,000 steps a day. */
    private static final double EGGS = 0.005;

    /** Day 5 is printed as 60.651 beside 39.347 larvae, which make 60.653. */
    @Test
    void figure2() {
        assertThat(eggs("figure-2"))
                .containsExactly(
                        new double[] {
                            100, 90.484, 81.873, 74.082, 67.032, 60.653, 54.881, 49.659, 44.933, 40.657, 36.788, 33.287,
                            30.119, 27.253, 24.660, 22.313, 20.190, 18.268, 16.530, 14.957, 13.534, 12.246, 11.080,
                            10.026, 9.0718, 8.2085, 7.4274, 6.7206, 6.0810, 5.5023, 4.9787
                        },
                        within(EGGS));
    }

    @Test
    void figure4() {
        assertThat(eggs("figure-4"))
                .containsExactly(
                        new double[] {
                            100,
                            100,
                            99.995,
                            99.890,
                            99.187,
                            96.817,
                            91.608,
                            83.050,
                            71.663,
                            58.741,
                            45.793,
                            34.051,
                            24.239,
                            16.581,
                            10.939,
                            6.9851,
                            4.3297,
                            2.6125,
                            1.5382,
                            0.88565,
                            0.49964,
                            0.27664,
                            0.15056,
                            0.080649,
                            0.042572,
                            0.022169,
                            0.011399,
                            0.0057929,
                            0.0029114,
                            0.0014486,
                            0.00071378
                        },
                        within(EGGS));
    }

    @Test
    void figure5() {
        assertThat(eggs("figure-5"))
                .containsExactly(IntStream.rangeClosed(0, 30)
                        .mapToDouble(day -> day <= 10 ? 100 : 0)
                        .toArray());
    }

    /** The paper omits this figure's inputs, so we can only take the mean and spread from its curve. This states the miss. */
    @Test
    void figure6IsMissedByUpToFourAndAHalfEggs() {
        double[] printed = {
            100, 99.979, 99.761, 98.777, 96.059, 87.061, 73.130, 56.943, 41.363, 28.253, 18.287, 11.293, 6.6929, 3.8257,
            2.1180
        };
        double[] ours = eggs("figure-6");
        assertThat(IntStream.range(0, printed.length)
                        .mapToDouble(i -> Math.abs(ours[16 + i] - printed[i]))
                        .max()
                        .orElseThrow())
                .isBetween(4.0, 4.5);
    }

    private static double[] eggs(String figure) {
        Scenario scenario = Scenario.read(Path.of("examples/larch-bud-moth/hatching.yaml"), List.of());
        return BudMothRuns.daily(Runs.run(scenario, figure, 1), BudMothTables.EGGS);
    }
}
