package org.tortrix.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "1", tries = 500)
    void exactTextReadsBackAsTheSameNumber(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        if (Double.isFinite(value)) {
            assertThat(Numbers.parse(Numbers.exact(value)).orElseThrow()).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "5f", "5d", "", "-", "1,5"})
    void onlyFiniteDecimalsAreNumbers(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8482020.98|8.48 million",
                "45678|45,700",
                "999999|1 million",
                "0.012345|0.0123",
                "0|0",
                "4e-6|4.00e-06",
                "100|100"
            })
    void briefNumbersHaveThreeDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }
}
