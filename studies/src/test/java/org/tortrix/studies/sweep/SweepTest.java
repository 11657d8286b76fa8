package org.tortrix.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tortrix.studies.Studies.column;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.report.HeatMap;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.FormulaModel;
import org.tortrix.studies.Studies;
import org.tortrix.studies.experiment.StudyResult;

class SweepTest {
    private static Sweep sweep(Scenario scenario, OptionalInt samples, String measure, String... vary) {
        return new Sweep(
                scenario, new Sweep.Request(List.of(vary), List.of(measure), List.of(), OptionalInt.empty(), samples));
    }

    private static StudyResult grid(Scenario scenario, String... vary) {
        return Studies.run(scenario, sweep(scenario, OptionalInt.empty(), "y", vary));
    }

    @Test
    void aGridHasEveryCombinationAndItsHeatMapHasTheHighestRowOnTop() {
        StudyResult result = grid(
                FormulaModel.scenario("", cell -> cell.x()[0] * cell.input()), "x1=0.1..0.3:3", "input=1..10:2:log");
        assertThat(column(result, "runs.csv", "x1")).containsExactly(0.1, 0.1, 0.2, 0.2, 0.3, 0.3);
        assertThat(column(result, "runs.csv", "y")).containsExactly(0.1, 1, 0.2, 2, 0.3, 3);
        HeatMap map = (HeatMap) result.report().parts().get(0).blocks().get(0);
        assertThat(map.y().categories()).containsExactly("10", "1");
        assertThat(map.values()[0]).containsExactly(1, 2, 3);
        assertThat(Studies.answer(result)).contains("from 0.1 (at x1 = 0.1, input = 1) to 3 (at x1 = 0.3, input = 10)");
    }

    @Test
    void aLatinHypercubeHasOnePointInEachSliceOfEachRange() {
        Scenario scenario = FormulaModel.scenario("input: {uniform: {min: 0, max: 50}}", cell -> cell.input());
        StudyResult result = Studies.run(scenario, sweep(scenario, OptionalInt.of(50), "y", "x1=0..50", "input"));
        for (String name : List.of("x1", "input", "y")) {
            assertThat(Arrays.stream(column(result, "runs.csv", name))
                            .mapToInt(value -> (int) value)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, 50).toArray());
        }
    }

    @Test
    void wordsAndWholeTablesCanBeSweptInEachAlternative() {
        Scenario scenario = FormulaModel.scenario(
                "alternatives: {a: {}, =b: {input: 2}}",
                cell -> cell.input() * cell.table()[cell.site().equals("west") ? 1 : 0]);
        StudyResult result = grid(scenario, "variant=one,two", "table.times=2,1");
        assertThat(column(result, "runs.csv", "y")).containsExactly(2, 4, 3.5, 7, 4, 8, 7, 14);
        assertThat(result.text("runs.csv")).contains("\n'=b,4,two,2,1,14\n");
    }

    @Test
    void everyPointMeetsTheSameDraws() {
        Scenario scenario = FormulaModel.scenario(
                "replicates: 3",
                cell -> cell.x()[0] + cell.random().stream("weather").nextDouble());
        double[] y = column(grid(scenario, "x1=0,10"), "runs.csv", "y");
        assertThat(Arrays.copyOf(y, 3))
                .doesNotHaveDuplicates()
                .containsExactly(new double[] {y[3] - 10, y[4] - 10, y[5] - 10}, within(1e-12));
    }

    @Test
    void aFailedRunIsListedWithItsInputsAndLeavesNoNumber() {
        Scenario scenario =
                FormulaModel.scenario("replicates: 2", cell -> cell.random().replicate() == 2 ? 1 / cell.x()[0] : 7);
        StudyResult result = grid(scenario, "x1=0,1");
        assertThat(result.text("failures.csv"))
                .startsWith("alternative,replicate,x1,message\nbase,2,0,the run diverged");
        assertThat(column(result, "runs.csv", "y")).containsExactly(7, 7, 1);
        assertThat(column(result, "points.csv", "mean")).containsExactly(7, 4);
        assertThat(column(result, "points.csv", "runs_failed")).containsExactly(1, 0);
        assertThat(Studies.answer(result)).contains("1 of the 4 runs failed");
    }

    @Test
    void aStudyInWhichEveryRunFailsIsAFailure() {
        assertThatThrownBy(() -> grid(FormulaModel.scenario("", cell -> Double.POSITIVE_INFINITY), "x1=0,1"))
                .isInstanceOf(RunFailure.class)
                .hasMessageStartingWith("all 2 runs failed; the first failure: the run diverged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tabel=1..2            | y         | --vary tabel=1..2: unknown key or parameter "tabel"; did you mean "table"?
            table.fur=1..2        | y         | did you mean "fir"?
            x1=2..2               | y         | the range from 2 to 2 is empty
            x1=3:2                | y         | the range from 3 to 2 is empty
            x1=                   | y         | the range is empty
            x1=2                  | y         | the range is empty
            x1=2,2.0              | y         | the range is empty
            x1=1..                | y         | expected a number from -100 to 100
            x1=1..200             | y         | found "200"; expected a number from -100 to 100
            x1=-1..2:log          | y         | a logarithmic range cannot include 0
            x1=1..2:0.1           | y         | expected log, or a number of steps
            x1=1..2;S1=1..3       | y         | x1 is varied twice
            x1={normal: {sd: 1}}  | y         | the key "mean" is missing
            zero                  | y         | zero is 0 in the scenario, so it needs a range
            variant               | y         | expected the values to try
            variant=one,tow       | y         | did you mean "two"?
            input=1..95           | y         | the model refuses the value 95: is too large for this model
            x1=0..1:9999;x2=0..1:9999 | y     | the limit is 10 million
            x1                    | paek      | --measure paek: unknown measure "paek"; did you mean "peak"?
            x1                    | maks:y    | did you mean "max"?
            x1                    | y:site=8  | unknown site "8"
            """)
    void badRequestsAreRefusedBeforeAnythingRuns(String vary, String measure, String message) {
        AtomicInteger runs = new AtomicInteger();
        Scenario scenario = FormulaModel.scenario("measures: {peak: max:y}", cell -> runs.incrementAndGet());
        assertThatThrownBy(() -> sweep(scenario, OptionalInt.empty(), measure, vary.split(";")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(runs).hasValue(0);
    }
}
