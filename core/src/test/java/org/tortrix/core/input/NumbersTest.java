package org.tortrix.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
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

    @Test
    void numbersForPeopleRoundAsJavasFormatterDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            // Few digits give many halves, which round up although the double may lie just below them.
            long digits = random.nextLong(-99_999, 99_999) * (i % 2 == 0 ? 1 : random.nextLong(1L << 30));
            double value = BigDecimal.valueOf(digits, random.nextInt(14)).doubleValue();
            int decimals = random.nextInt(5);
            assertThat(Numbers.fixed(value, decimals))
                    .isEqualTo(String.format(Locale.ROOT, "%,." + decimals + "f", value)
                            .replaceFirst("^-(?=[0.]*$)", ""));
            if (Math.abs(value) > 1e-4 && Math.abs(value) < 999_000) {
                assertThat(new BigDecimal(Numbers.brief(value).replace(",", "")))
                        .isEqualByComparingTo(String.format(Locale.ROOT, "%.2e", value));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NaN|NaN",
                "-Infinity|-Infinity",
                "-0.0|0.0",
                "-0.25|-0.3",
                "999.95|1,000.0",
                "1e18|1,000,000,000,000,000,000.0"
            })
    void anyNumberCanBeGivenOneDecimal(double value, String text) {
        assertThat(Numbers.fixed(value, 1)).isEqualTo(text);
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
