package org.tortrix.models.budmoth;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.result.Results;

/**
 * Every value of tables 2, 3 and 5 to 8 of van den Bos and Rabbinge 1976. Each comparison lists the rows that we miss, so
 * a miss that appears or goes fails the test. The limits for larvae are those that an independent program kept.
 */
class PaperTablesTest {
    /** Table 3 as printed has lost the row of year 4. */
    private static final double LOST = Double.NaN;

    @Test
    void anIndependentProgramGivesTheSameFourDigits() {
        double[] expected = {
            0.1965, 1.990, 24.67, 301.7, 2635, 1540, 285.0, 5.151, 0.3252, 1.911, 18.88, 217.9, 1978, 1632, 265.9
        };
        assertThat(Arrays.stream(BudMothRuns.larvae("years=15"))
                        .map(value -> BigDecimal.valueOf(value)
                                .round(new MathContext(4))
                                .doubleValue())
                        .toArray())
                .containsExactly(expected);
    }

    @Test
    void table2StageLengths() {
        Results run =
                BudMothRuns.run("years=1", "outputs=days", "EW=1", "parasites=off", "background_mortality_per_day=0");
        double[] left = new double[Pace.DAYS];
        int[] halfGone = Stream.of(
                        BudMothTables.EGGS, BudMothTables.LIVE_LARVAE, BudMothTables.PUPAE, BudMothTables.MOTHS)
                .mapToInt(stage -> {
                    double[] alive = BudMothRuns.daily(run, stage);
                    Arrays.setAll(left, day -> left[day] + alive[day]);
                    return IntStream.range(0, left.length)
                            .filter(day -> left[day] <= 0.5)
                            .findFirst()
                            .orElseThrow();
                })
                .toArray();
        double[] days = IntStream.range(0, 3)
                .mapToDouble(i -> halfGone[i + 1] - halfGone[i])
                .toArray();
        // Three classes move in a few large shifts, on which a median jumps: we have 62, 21 and 38 days.
        assertThat(missedBy(1, days, 58, 22, 46)).containsExactly(0, 2);
        double[] meanDays = Stream.of(BudMothTables.LIVE_LARVAE, BudMothTables.PUPAE, BudMothTables.MOTHS)
                .mapToDouble(
                        stage -> Arrays.stream(BudMothRuns.daily(run, stage)).sum())
                .toArray();
        // The means are 57.8, 28.4 and 43.6.
        assertThat(missedBy(1, meanDays, 58, 22, 46)).containsExactly(1, 2);
    }

    @Test
    void figure18HatchingFallsInTheSecondHalfOfMay() {
        double[] eggs = BudMothRuns.daily(BudMothRuns.run("years=1", "outputs=days", "EW=100"), BudMothTables.EGGS);
        // "All the eggs hatched within three weeks": from 12 May to 2 June.
        assertThat(eggs[11]).isEqualTo(100);
        assertThat(eggs[32]).isLessThan(2);
    }

    @Test
    void table3AllEffects() {
        Results run = BudMothRuns.run();
        assertThat(missedByShare(0.12, BudMothRuns.column(run, BudMothTables.LARVAE), new double[] {
                    0.197, 2.01, 24.9, 305, LOST, 1519, 298, 4.64, 0.361, 2.13, 20.9, 240, 2125, 1459, 271, 11.9, 0.589,
                    3.22, 30.3, 319
                }))
                .containsExactly(15, 16, 17, 18, 19);
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.PARASITIZED), new double[] {
                    21, 3.4, 4.6, 6.6, LOST, 53, 98.9, 98.0, 8.0, 3.4, 5.5, 8.0, 10.9, 57, 97.0, 98.8, 15.3, 8.3, 12.2,
                    15.3
                }))
                .containsExactly(16, 17, 18, 19);
        assertThat(missedByShare(0.02, BudMothRuns.column(run, BudMothTables.FECUNDITY), new double[] {
                    149.8, 149.5, 149.6, 149.8, LOST, 52.7, 68.3, 95.3, 120.8, 148.9, 150.0, 150.0, 158.7, 52.9, 68.6,
                    98.7, 121.4, 149.4, 150.3, 150.6
                }))
                .containsExactly(14, 15);
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.HATCHING_DEATHS), new double[] {
                    0, 0, 0, 0, LOST, 65, 56.9, 33.1, 15.3, 6.3, 1.9, 0.4, 8.5, 65, 55.9, 32.1, 15.0, 6.2, 1.9, 0.8
                }))
                .containsExactly(14);
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.WEAKENING_DEATHS), new double[] {
                    0, 0, 0, 0, LOST, 50.8, 43.7, 24.0, 24.2, 16.9, 5.2, 1.2, 16.9, 50.6, 43.1, 23.8, 23.9, 16.6, 4.9,
                    2.0
                }))
                .isEmpty();
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.STARVATION_DEATHS), new double[] {
                    0, 0, 0, 0, LOST, 6.6, 3.3, 0, 0, 0, 0, 0, 45.9, 6.5, 3.1, 0, 0, 0, 0, 0
                }))
                .containsExactly(12);
    }

    @Test
    void table5WithoutParasites() {
        assertThat(missedByShare(0.04, BudMothRuns.larvae("NPARI=0"), new double[] {
                    0.197, 2.55, 32.9, 425, 3598, 1876, 604, 506, 1172, 2040, 765, 513, 1039, 2004, 872, 548, 1017,
                    1927, 1022
                }))
                .isEmpty();
        assertThat(BudMothRuns.larvae("parasites=off")).containsExactly(BudMothRuns.larvae("NPARI=0"));
    }

    @Test
    void table6WithoutFoodQuality() {
        Results run = BudMothRuns.run("food_quality=off");
        assertThat(missedByShare(0.03, BudMothRuns.column(run, BudMothTables.LARVAE), new double[] {
                    0.197, 2.01, 24.9, 305, 3665, 17305, 1916, 13797, 2111, 11396, 2592, 11864, 2496, 11672, 2559,
                    11893, 2507, 11765, 2541, 11871
                }))
                .containsExactly(6, 7, 8, 9, 10, 11, 12, 14, 15, 18);
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.PARASITIZED), new double[] {
                    21.0, 3.4, 4.7, 6.6, 6.8, 10.0, 10.5, 13.2, 11.8, 12.6, 10.5, 11.5, 9.9, 11.0, 9.5, 10.8, 9.4, 10.7,
                    9.3, 10.6
                }))
                .containsExactly(7, 8, 9, 10, 11, 12, 13, 14, 15);
        assertThat(BudMothRuns.larvae("RDMT=0", "RPHMT=0", "RREPT=0"))
                .containsExactly(BudMothRuns.column(run, BudMothTables.LARVAE));
    }

    @Test
    void table7WithoutFoodQuantity() {
        Results run = BudMothRuns.run("food_quantity=off");
        assertThat(missedByShare(0.07, BudMothRuns.column(run, BudMothTables.LARVAE), new double[] {
                    0.197, 2.01, 24.9, 305, 2664, 3499, 384, 6.51, 0.041, 0.235, 2.25, 27.2, 349, 3070, 4148, 1239, 118,
                    5.53, 2.59, 15.5
                }))
                .containsExactly(7, 16, 17, 18);
        assertThat(missedBy(2, BudMothRuns.column(run, BudMothTables.PARASITIZED), new double[] {
                    21.0, 3.4, 4.7, 6.6, 12.1, 66.4, 98.2, 99.8, 3.6, 0.19, 0.07, 0.10, 0.17, 0.37, 4.6, 82.4, 97.5,
                    89.8, 16.8, 24.7
                }))
                .containsExactly(15, 17, 18, 19);
    }

    /** Logarithms count as met within 0.05, which is table 3's 12%. The last field names the columns that we miss. */
    @ParameterizedTest
    @CsvSource({
        "SENA=1,   6.93,   1.7171, 8, 9,  3.381, -0.705,  I II",
        "SENA=0.9, 7.282,  1.6225, 8, 9,  3.398, -0.721,  I max min",
        "SENA=1.1, 8.09,   1.717,  7, 8,  3.476, -0.705,  I",
        "SENB=0.9, 7.536,  1.675,  8, 8,  3.390, -0.705,  I III max",
        "SENB=1.1, 6.5134, 1.675,  8, 8,  3.583, -0.705,  I max min",
        "SENC=0.9, 2.366,  1.5436, 9, 10, 3.403, -0.982,  I III max min",
        "SENC=1.1, 6.69,   1.735,  8, 8,  3.66,  -0.934,  I min",
        "SEND=0.9, 7.941,  1.677,  8, 8,  3.399, -0.705,  I max",
        "SEND=1.1, 6.403,  1.695,  8, 9,  3.73,  -1.09,   I",
        "SENE=0.9, 7.483,  1.63,   8, 8,  3.435, -0.705,  I max",
        "SENE=1.1, 1.725,  1.725,  7, 8,  3.416, -0.705,  I min",
        "SENF=0.9, 7.701,  1.665,  8, 8,  3.425, -0.705,  I",
        "SENF=1.1, 7.846,  1.742,  8, 8,  3.457, -0.705,  I II",
        "SENG=0.9, 7.584,  1.62,   8, 8,  3.444, -0.705,  I",
        "SENG=1.1, 8.233,  1.724,  7, 8,  3.535, -0.705,  I max",
        "SENH=0.9, 8.11,   1.706,  8, 8,  3.439, -0.705,  I",
        "SENH=1.1, 8.157,  1.7376, 8, 8,  3.532, -0.705,  I III max",
        "SENI=0.9, 7.6129, 1.647,  8, 8,  3.277, -0.705,  I III max",
        "SENI=1.1, 6.865,  1.645,  8, 8,  3.556, -0.7659, I max min",
        "SENJ=0.9, 7.564,  1.645,  8, 8,  3.515, -0.705,  I min",
        "SENJ=1.1, 7.78,   1.713,  7, 8,  3.425, -0.705,  I",
        "SENK=0.9, 7.57,   1.62,   7, 8,  3.44,  -0.705,  I",
        "SENK=1.1, 8.21,   1.72,   8, 8,  3.56,  -0.705,  I III"
    })
    void table8Sensitivity(
            String setting,
            double meanLn,
            double meanLog,
            int shortest,
            int longest,
            double max,
            double min,
            String misses) {
        double[] logs =
                Arrays.stream(BudMothRuns.larvae(setting)).map(Math::log10).toArray();
        int[] lows = IntStream.range(1, logs.length - 1)
                .filter(i -> logs[i] < logs[i - 1] && logs[i] < logs[i + 1])
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(logs).summaryStatistics();
        boolean periodMet = lows.length > 1
                && IntStream.range(1, lows.length)
                        .map(i -> lows[i] - lows[i - 1])
                        .allMatch(years -> years >= shortest && years <= longest);
        List<String> missed = Stream.of(
                        Math.abs(all.getAverage() - meanLn / Math.log(10)) > 0.05 ? "I" : "",
                        Math.abs(Arrays.stream(logs, 0, 24).average().orElseThrow() - meanLog) > 0.05 ? "II" : "",
                        periodMet ? "" : "III",
                        Math.abs(all.getMax() - max) > 0.05 ? "max" : "",
                        Math.abs(all.getMin() - min) > 0.05 ? "min" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        assertThat(String.join(" ", missed)).isEqualTo(misses);
    }

    private static List<Integer> missedByShare(double share, double[] ours, double... paper) {
        return IntStream.range(0, paper.length)
                .filter(i -> Math.abs(ours[i] / paper[i] - 1) > share)
                .boxed()
                .toList();
    }

    private static List<Integer> missedBy(double difference, double[] ours, double... paper) {
        return IntStream.range(0, paper.length)
                .filter(i -> Math.abs(ours[i] - paper[i]) > difference)
                .boxed()
                .toList();
    }
}
