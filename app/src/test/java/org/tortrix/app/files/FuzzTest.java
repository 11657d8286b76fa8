package org.tortrix.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tortrix.core.input.InputException;

/** A damaged file is read to finite numbers or refused as bad input. {@code -Dfuzz.rounds=N} tries for longer. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 120);
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?<!(id|Id|plot|title|name))(=|, |\\[)-?(NaN|Infinity)[,\\]]");

    @ParameterizedTest
    @EnumSource(Input.class)
    void damageNeverCrashesAReader(Input input) {
        assertThat(input.read(input.sample())).doesNotContainPattern(NOT_FINITE);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            byte[] damaged = new Mutator(new SplittableRandom(seed).nextLong()).damage(input.sample());
            try {
                assertThat(input.read(damaged)).as("seed %d", seed).doesNotContainPattern(NOT_FINITE);
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed %d", seed).doesNotContain("Exception", ": null");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused)
                .as("files refused, of which some must be and some not")
                .isBetween(1, ROUNDS - 1);
    }
}
