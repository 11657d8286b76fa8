package org.tortrix.studies.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.result.RunFailure;
import org.tortrix.studies.FormulaModel;

/** The synthetic model asks for several runs at once. */
class EnsembleTest {
    private final ByteArrayOutputStream years = new ByteArrayOutputStream();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyReplicateComesOnceAndInOrder(int threads) {
        run(threads, cell -> cell.random().replicate());
        assertThat(years.toString(StandardCharsets.UTF_8)).isEqualTo(rows(23));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aFailureNamesItsOwnReplicate(int threads) {
        assertThatThrownBy(() -> run(threads, cell -> {
                    if (cell.random().replicate() == 8) {
                        throw new RunFailure("it diverged");
                    }
                    return cell.random().replicate();
                }))
                .isInstanceOf(RunFailure.class)
                .hasMessage("alternative base, replicate 8: it diverged");
    }

    private void run(int threads, FormulaModel.Formula formula) {
        try (Runner runner = new LocalRunner(threads)) {
            Ensemble.run(
                    FormulaModel.scenario("replicates: 23", formula),
                    runner,
                    rows -> years.writeBytes(rows.csv()),
                    Progress.NONE);
        }
    }

    private static String rows(int replicates) {
        return IntStream.rangeClosed(1, replicates)
                .mapToObj(number -> "base," + number + ",007,1," + number + ",1\n")
                .collect(Collectors.joining());
    }
}
