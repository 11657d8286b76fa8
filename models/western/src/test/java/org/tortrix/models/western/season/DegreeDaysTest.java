package org.tortrix.models.western.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegreeDaysTest {
    /**
     * Above a threshold, a sine of mean m and amplitude a has the mean [(m − threshold)(π/2 − θ) + a cos θ] / π, with θ =
     * asin((threshold − m) / a). The last day passes the upper threshold, which takes off the same expression.
     */
    @ParameterizedTest
    @CsvSource({"-4.5, 15.5, 3.183", "-10, 10, 0.928", "10, 20, 9.5", "-9, 5, 0", "20, 40, 21.317"})
    void theDailyCurveIsASine(double tminC, double tmaxC, double degreeDays) {
        assertThat(new DegreeDays(91, 5.5, 30, true).ofDay(tminC, tmaxC)).isCloseTo(degreeDays, within(0.02));
    }

    @Test
    void theDailyCurveIsTheMeanOfItsHours() {
        Random random = new Random(9);
        for (int day = 0; day < 2000; day++) {
            double tminC = random.nextDouble(-15, 35);
            double tmaxC = tminC + random.nextDouble(30);
            double sum = 0;
            for (int hour = 0; hour < 24; hour++) {
                double hourC = (tminC + tmaxC) / 2 + (tmaxC - tminC) / 2 * Math.cos(Math.PI * (hour + 0.5) / 12);
                sum += Math.max(0, Math.min(hourC, 30) - 5.5);
            }
            assertThat(new DegreeDays(91, 5.5, 30, true).ofDay(tminC, tmaxC)).isCloseTo(sum / 24, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aYearAtOnceHasTheWarmthOfItsDays(boolean overCurve) {
        Random random = new Random(10);
        double[] tminC = random.doubles(366, -15, 20).toArray();
        double[] tmaxC =
                Arrays.stream(tminC).map(lowC -> lowC + random.nextDouble(25)).toArray();
        DegreeDays rule = new DegreeDays(91, 5.5, 30, overCurve);
        IntToDoubleFunction warmth = rule.ofDays(tminC, tmaxC, -1.5);
        for (int day = rule.firstDay(366) - 1; day < 366; day++) {
            assertThat(warmth.applyAsDouble(day + 1)).isEqualTo(rule.ofDay(tminC[day] - 1.5, tmaxC[day] - 1.5));
        }
    }
}
