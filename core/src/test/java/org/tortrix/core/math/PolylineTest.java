package org.tortrix.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolylineTest {
    private final Polyline line = new Polyline(new double[] {1, 3, 7}, new double[] {10, 20, 0});

    @ParameterizedTest
    @CsvSource({"-5, 10", "1, 10", "2, 15", "3, 20", "6, 5", "7, 0", "99, 0"})
    void runsStraightBetweenItsPointsAndLevelBeyond(double x, double y) {
        assertThat(line.at(x)).isEqualTo(y);
    }

    @Test
    void doesNotHideAnUnknownValue() {
        assertThat(line.at(Double.NaN)).isNaN();
    }

    @Test
    void aRampWithoutWidthIsAStep() {
        Polyline step = Polyline.ramp(2, 0, 2, 1);
        assertThat(step.at(2)).isZero();
        assertThat(step.at(Math.nextUp(2.0))).isOne();
    }
}
