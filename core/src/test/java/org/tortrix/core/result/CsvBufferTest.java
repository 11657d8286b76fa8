package org.tortrix.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers are compared with those of Jackson, which {@link Csv#number} gives. */
class CsvBufferTest {
    @Test
    void numbersOfEverySizeHaveTheirShortestDigits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100_000; i++) {
            // Significands that end in zeros give the values that lie halfway between two decimals.
            long significand = random.nextLong(1L << 52, 1L << 53) & (-1L << (i % 2 == 0 ? 0 : random.nextInt(53)));
            check(Math.scalb((double) (i % 3 == 0 ? -significand : significand), random.nextInt(-95, 10)));
        }
    }

    @Test
    void shortDecimalsStayShortAndTheirNeighboursDoNot() {
        for (int power = -14; power <= 17; power++) {
            for (int digits = 1; digits < 200; digits++) {
                double value = Double.parseDouble(digits + "e" + power);
                check(value);
                check(Math.nextUp(value));
                check(Math.nextDown(value));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                -0.0,
                Double.NaN,
                Double.MIN_VALUE,
                -Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Integer.MIN_VALUE,
                0x1p31
            })
    void soDoTheExtremes(double value) {
        check(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "BEAR 01",
                "no-action",
                "-A1",
                " =A1",
                "-5",
                "@home",
                "a,b",
                "a;b",
                "say \"no\"",
                "Zürich",
                "a\nb"
            })
    void textIsQuotedAndKeptFromBeingAFormula(String text) {
        assertThat(line(new CsvBuffer(0).text(text).text(text)))
                .isEqualTo(Csv.field(text) + "," + Csv.field(text) + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1986-06-22", "2024-12-01", "0001-10-31", "9999-01-09", "+10000-01-01", "-0001-01-01"})
    void datesAreIso(String date) {
        assertThat(line(new CsvBuffer(0).date(LocalDate.parse(date)))).isEqualTo(date + "\n");
    }

    @Test
    void itGrowsBeyondWhatWasExpected() {
        CsvBuffer buffer = new CsvBuffer(0);
        for (int i = 0; i < 100; i++) {
            buffer.text("x".repeat(50))
                    .number(-1.2345678901234567e-8)
                    .number(Double.NaN)
                    .endLine();
        }
        assertThat(new String(buffer.toBytes(), StandardCharsets.UTF_8))
                .isEqualTo(("x".repeat(50) + ",-1.2345678901234567E-8,\n").repeat(100));
    }

    private static void check(double value) {
        assertThat(line(new CsvBuffer(0).number(value))).isEqualTo(Csv.number(value) + "\n");
    }

    private static String line(CsvBuffer buffer) {
        buffer.endLine();
        return new String(buffer.toBytes(), StandardCharsets.UTF_8);
    }
}
