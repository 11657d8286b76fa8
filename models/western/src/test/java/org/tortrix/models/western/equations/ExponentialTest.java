package org.tortrix.models.western.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void powersOfEAreThoseOfJava() {
        for (double x = -800; x <= 5; x += 0.01) {
            assertThat(Exponential.of(x)).isCloseTo(StrictMath.exp(x), within(1e-12 * (1 + StrictMath.exp(x))));
        }
    }

    /** Only the shoots' curve has positive exponents. */
    @Test
    void theLogisticCurveIsRightForAnyExponent() {
        for (double x = 0; x <= 800; x += 0.01) {
            assertThat(1 / (1 + Exponential.of(x))).isCloseTo(1 / (1 + StrictMath.exp(x)), within(1e-13));
        }
    }
}
