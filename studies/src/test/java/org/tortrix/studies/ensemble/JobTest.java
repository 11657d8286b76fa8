package org.tortrix.studies.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.FormulaModel;

class JobTest {
    /** Runs four at once, and cannot do task 6. */
    private record Numbering() implements Job<Long> {
        @Override
        public List<Long> run(Scenario scenario, long from, long to, int threads) {
            if (from <= 6 && 6 < to) {
                throw new RunFailure("task " + from);
            }
            return LongStream.range(from, to).boxed().toList();
        }

        @Override
        public int together(Scenario scenario) {
            return 4;
        }
    }

    @Test
    void theResultsBeforeAFailureAreHandedOver() {
        Scenario scenario = FormulaModel.scenario("", cell -> 0);
        List<Long> results = new ArrayList<>();
        assertThatThrownBy(() -> new Numbering().each(scenario, 0, 20, 1, results::add))
                .hasMessage("task 6");
        assertThat(results).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
    }
}
