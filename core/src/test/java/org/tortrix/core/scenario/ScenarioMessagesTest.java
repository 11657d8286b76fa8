package org.tortrix.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tortrix.core.scenario.GrowthModel.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.MemoryFiles;
import org.tortrix.core.input.Place;

class ScenarioMessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            yeras: 3                          | unknown key "yeras"; did you mean "years"?
            R: 3                              | R is a parameter; put it under "parameters:"
            Model: growth                     | duplicate key "Model"; it is already set on line 1
            replicates: 0                     | replicates: found "0"; expected a whole number from 1
            seed: {uniform: {min: 1, max: 2}} | seed: found a group of keys (uniform); expected a whole number
            variant: slwo                     | did you mean "slow"?
            outputs: [detial]                 | did you mean "detail"?
            years: {from: 5, to: 2}           | years: they end in 2, before they start in 5
            weather: none.csv                 | there is no file "none.csv"
            parameters: 3                     | expected parameter names, each with a value
            parameters: {rat: 1}              | unknown parameter "rat"; did you mean "rate"?
            parameters: {R: 11}               | parameters.rate: found "11"; expected a number from 0 to 10 (R)
            parameters: {R: 1, rate: 2}       | duplicate key "rate"
            parameters: {lag: 1}              | the parameter lag has no part in the variant fast
            parameters: {loss: [1]}           | loss has 1 value; expected 2, one for each host
            parameters: {loss.times: 3}       | expected a number from 0 to 2
            initial: {eggs: 1, masses: 2}     | found eggs and masses; expected only one of them
            initial: {eggs: {uniform: {min: 2, max: 2}}}  | expected min below max
            initial: {eggs: {normal: {mean: -9, sd: 1}}}  | lies almost wholly outside its limits
            initial: {eggs: {normel: {mean: 9, sd: 1}}}   | did you mean "normal"?
            alternatives: [a, b]              | alternatives: found a list; expected names, each with the keys
            alternatives: {"": {}}            | an alternative needs a name
            alternatives: {a: 3}              | found "3"; expected the keys that the alternative changes, or {}
            alternatives: {a: {seed: 2}}      | seed holds for the whole scenario; an alternative cannot change it
            alternatives: {a: {yeras: 2}}     | unknown key "yeras"; did you mean "years"?
            measures: {a: max:damge_pct}      | did you mean "damage_pct"?
            measures: {a: maks:damage_pct}    | did you mean "max"?
            measures: {a: years-above:damage_pct}         | years-above needs a threshold
            measures: {a: max:damage_pct:5}               | max takes no threshold
            measures: {a: max:damage_pct:5:6}             | expected STATISTIC:COLUMN
            measures: {a: damage_pct:site=nrth}           | unknown site "nrth"; did you mean "north"?
            measures: {a: damage_pct:from=9}              | covers none of the simulated years, 1-3
            measures: {a: damage_pct:from=3:to=2}         | its years end in 2, before they start in 3
            measures: {a: damage_pct:at_least=3:at_most=2} | it can never happen
            preset: survy                     | unknown preset "survy"; did you mean "survey"?
            preset: fit.preset.yaml           | there is no file "fit.preset.yaml"
            """)
    void aFaultInTheFileIsReportedOnceAtItsLine(String yaml, String message) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> scenario(yaml));
        assertThat(refusal.problems()).hasSize(1);
        assertThat(refusal).hasMessageStartingWith("s.yaml, line 2: ").hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rate                  | expected NAME=VALUE
            rate=                 | expected NAME=VALUE
            model=other           | the model can be chosen only in the scenario
            rat=1                 | unknown key or parameter "rat"; did you mean "rate"?
            initial.egs=1         | did you mean "eggs"?
            stands.2.eggs=1       | there is no item "2": the list has 1 item
            alternatives.spary.R=1 | unknown alternative "spary"; did you mean "spray"?
            alternatives.spray=1  | expected a key after the alternative's name
            rate=x                | found "x"; expected a number from 0 to 10
            """)
    void aFaultInASettingNamesTheSetting(String setting, String message) {
        assertThatThrownBy(() -> scenario("stands: [{id: a}]\nalternatives: {spray: {}}", setting))
                .hasMessageStartingWith("--set " + setting + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [a]                       | found a list; expected a scenario
            years: 3                  | the key "model" is missing
            modle: jones              | unknown key "modle"; did you mean "model"?
            model: nothing-like-it    | unknown model "nothing-like-it"
            {format: 2, model: later} | this scenario has format 2, and needs a newer Tortrix
            """)
    void aFileWithoutAUsableModelSaysWhy(String yaml, String message) {
        InputFiles files = new InputFiles(new MemoryFiles(Map.of("s.yaml", yaml.getBytes(StandardCharsets.UTF_8))));
        assertThatThrownBy(() -> Scenario.read(files, "s.yaml", List.of()))
                .hasMessageStartingWith("s.yaml, line 1: ")
                .hasMessageContaining(message);
    }

    @Test
    void allFaultsAreReportedTogetherAndNotOnceForEachAlternative() {
        InputException refusal = catchThrowableOfType(InputException.class, () -> scenario("""
                yeras: 3
                parameters: {R: 11}
                weather: none.csv
                alternatives: {a: {}, b: {}}
                """));
        assertThat(refusal.problems())
                .extracting(problem -> problem.place().line())
                .containsExactly(2, 3, 4);
    }

    @Test
    void anUnknownAlternativeGetsTheNearestName() {
        assertThatThrownBy(() -> scenario("").alternative("bsae", Place.of("--alternative")))
                .hasMessage("--alternative: unknown alternative \"bsae\"; did you mean \"base\"?");
    }
}
