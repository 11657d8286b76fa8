package org.tortrix.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tortrix.core.scenario.GrowthModel.EGGS;
import static org.tortrix.core.scenario.GrowthModel.INITIAL;
import static org.tortrix.core.scenario.GrowthModel.LOSS;
import static org.tortrix.core.scenario.GrowthModel.RATE;
import static org.tortrix.core.scenario.GrowthModel.scenario;
import static org.tortrix.core.scenario.GrowthModel.setup;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Setup;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;

class ScenarioTest {
    @Test
    void theModelAloneGivesOneRunOfTheDefaults() {
        Scenario scenario = scenario("");
        assertThat(scenario.alternatives()).extracting(Alternative::name).containsExactly("base");
        assertThat(scenario.replicates()).isEqualTo(1);
        assertThat(scenario.tables()).containsExactly("years");
        assertThat(setup(scenario, "base", 1).parameters().get(RATE)).isEqualTo(2);
    }

    @Test
    void itsNotesReachTheUser() {
        assertThat(scenario("notes: [One., Two.]").notes()).containsExactly(Note.info("One."), Note.info("Two."));
    }

    @Test
    void settingsOverrideKeysAndParametersUnderAnyOfTheirNames() {
        for (String setting : List.of("R=5", "rate=5", "parameters.r=5", "Parameters.RATE=5", "parameters={R: 5}")) {
            Scenario scenario = scenario("parameters: {rate: 3}", setting, "initial.eggs=7", "seed=9");
            assertThat(setup(scenario, "base", 1).parameters().get(RATE)).isEqualTo(5);
            assertThat(setup(scenario, "base", 1).inputs().group(INITIAL).get(EGGS))
                    .isEqualTo(7);
            assertThat(scenario.seed()).isEqualTo(9);
        }
    }

    @Test
    void anAlternativeKeepsWhatItDoesNotNameAndDropsRivalKeys() {
        Scenario scenario = scenario("""
                initial: {eggs: 4, age: 30}
                parameters: {R: 3, loss.fir: 0.4}
                alternatives:
                  no:
                  other: {initial: {masses: 2}, parameters: {loss: {times: 2}}}
                """);
        assertThat(scenario.alternatives()).extracting(Alternative::name).containsExactly("no", "other");
        Setup other = setup(scenario, "other", 1);
        assertThat(other.inputs().group(INITIAL).node().names()).containsExactlyInAnyOrder("age", "masses");
        assertThat(other.parameters().get(RATE)).isEqualTo(3);
        assertThat(other.parameters().all(LOSS)).containsExactly(0.8, 0.5);
        assertThat(setup(scenario, "no", 1).parameters().all(LOSS)).containsExactly(0.4, 0.25);
    }

    @Test
    void aSettingThatAnAlternativeHidesIsPointedOutAndCanBeAimedAtIt() {
        String yaml = "alternatives: {a: {}, v1.2: {parameters: {R: 4}}}";
        Scenario hidden = scenario(yaml, "rate=5");
        assertThat(setup(hidden, "v1.2", 1).parameters().get(RATE)).isEqualTo(4);
        assertThat(hidden.notes())
                .containsExactly(Note.warning(
                        "The alternative v1.2 keeps its own rate. To change that too, set alternatives.v1.2.rate."));
        Scenario aimed = scenario(yaml, "alternatives.v1.2.rate=5");
        assertThat(setup(aimed, "v1.2", 1).parameters().get(RATE)).isEqualTo(5);
        assertThat(setup(aimed, "a", 1).parameters().get(RATE)).isEqualTo(2);
    }

    @Test
    void aSettingThatAnAlternativeOnlyScalesIsNotCalledHidden() {
        Scenario scenario =
                scenario("alternatives: {a: {parameters: {R: {times: 2}, loss.fir: 0.1}}}", "R=3", "loss.pine=0.2");
        assertThat(setup(scenario, "a", 1).parameters().get(RATE)).isEqualTo(6);
        assertThat(scenario.notes()).isEmpty();
    }

    @Test
    void aSettingOfTheWholeScenarioIsNotCalledHidden() {
        assertThat(scenario("alternatives: {a: {years: 4}}", "replicates=3", "initial.eggs=2")
                        .notes())
                .isEmpty();
    }

    @Test
    void anAlternativeWithFurtherSettingsLeavesTheOriginalAlone() {
        Alternative base = scenario("stands: [{id: a}, {id: b}]").alternatives().get(0);
        Place place = Place.of("study");
        Setup changed = base.with(List.of(Setting.of("R", 7, place), Setting.of("stands.b.eggs", 9, place)))
                .medianSetup();
        assertThat(changed.parameters().get(RATE)).isEqualTo(7);
        assertThat(changed.inputs().list(GrowthModel.STANDS))
                .extracting(stand -> stand.get(EGGS))
                .containsExactly(1.0, 9.0);
        assertThat(base.medianSetup().parameters().get(RATE)).isEqualTo(2);
        assertThatThrownBy(() -> base.with(List.of(Setting.of("R", 11, place))))
                .hasMessageContaining("expected a number from 0 to 10");
    }

    @Test
    void drawsHaveTheMomentsOfTheirDistributions() {
        // Means and standard deviations from the textbook formulas; the last is a half-normal.
        assertMoments("{uniform: {min: 2, max: 8}}", 5, Math.sqrt(3));
        assertMoments("{normal: {mean: 50, sd: 4}}", 50, 4);
        assertMoments("{lognormal: {mean: 10, sd: 3}}", 10, 3);
        assertMoments("{triangular: {min: 0, mode: 3, max: 6}}", 3, Math.sqrt(1.5));
        assertMoments("{normal: {mean: 0, sd: 1}}", Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI));
    }

    private static void assertMoments(String distribution, double mean, double sd) {
        Scenario scenario = scenario("initial: {eggs: " + distribution + "}");
        int count = 2500;
        double[] draws = IntStream.rangeClosed(1, count)
                .mapToDouble(
                        i -> setup(scenario, "base", i).inputs().group(INITIAL).get(EGGS))
                .toArray();
        double fourErrors = 4 * sd / Math.sqrt(count);
        double found = Arrays.stream(draws).average().orElseThrow();
        assertThat(found).isCloseTo(mean, within(fourErrors));
        assertThat(Math.sqrt(
                        Arrays.stream(draws).map(x -> (x - found) * (x - found)).sum() / count))
                .isCloseTo(sd, within(fourErrors));
    }

    @Test
    void alternativesDrawTheSameQuantileHoweverTheySpellTheName() {
        Scenario scenario = scenario("""
                parameters: {R: {uniform: {min: 0, max: 1}}}
                alternatives:
                  a: {}
                  b: {initial: {eggs: {uniform: {min: 0, max: 9}}}}
                  c: {parameters: {rate: {uniform: {min: 0, max: 10}}}}
                """);
        Set<Double> seen = new HashSet<>();
        for (int replicate = 1; replicate <= 20; replicate++) {
            double rate = setup(scenario, "a", replicate).parameters().get(RATE);
            seen.add(rate);
            assertThat(setup(scenario, "b", replicate).parameters().get(RATE)).isEqualTo(rate);
            assertThat(setup(scenario, "c", replicate).parameters().get(RATE)).isCloseTo(10 * rate, within(1e-12));
        }
        assertThat(seen).hasSize(20);
    }

    @Test
    void drawsIgnoreTheOrderOfStandsAndDifferBetweenThem() {
        String a = "{id: a, eggs: {uniform: {min: 0, max: 9}}}";
        String b = a.replace("id: a", "id: b");
        Map<String, Double> forwards = eggs(scenario("stands: [" + a + ", " + b + "]"));
        assertThat(eggs(scenario("stands: [" + b + ", " + a + "]"))).isEqualTo(forwards);
        assertThat(forwards.get("a")).isNotEqualTo(forwards.get("b"));
        assertThat(eggs(scenario("stands: [" + a + ", " + b + "]", "seed=2"))).isNotEqualTo(forwards);
    }

    private static Map<String, Double> eggs(Scenario scenario) {
        return setup(scenario, "base", 3).inputs().list(GrowthModel.STANDS).stream()
                .collect(Collectors.toMap(stand -> stand.get(GrowthModel.ID), stand -> stand.get(EGGS)));
    }

    @Test
    void aDistributionThatIsOverriddenIsNotDrawn() {
        Alternative fixed = scenario("parameters: {R: {uniform: {min: 0, max: 1}}}", "R=3")
                .alternatives()
                .get(0);
        assertThat(fixed.uncertain()).isEmpty();
        assertThat(fixed.simulation(new RandomStreams(1, 1))).isSameAs(fixed.simulation(new RandomStreams(1, 2)));
    }

    @Test
    void bothFormsOfAMeasureMeanTheSame() {
        Scenario scenario = scenario("""
                measures:
                  short: years-above:damage_pct:50:from=2:at_least=3
                  long: {column: damage_pct, statistic: years-above, threshold: 50, from: 2, at_least: 3}
                  call: max(detail.damage_pct)
                """);
        assertThat(scenario.measures())
                .extracting(Measure::label)
                .containsExactly(
                        "at least 3 years with damage above 50% from year 2",
                        "at least 3 years with damage above 50% from year 2", "highest damage (%)");
        assertThat(scenario.tables()).containsExactlyInAnyOrder("years", "detail");
    }
}
