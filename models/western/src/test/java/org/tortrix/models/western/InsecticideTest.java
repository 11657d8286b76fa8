package org.tortrix.models.western;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tortrix.models.western.BearGulch.deaths;
import static org.tortrix.models.western.BearGulch.yearly;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.models.western.season.Cause;
import org.tortrix.models.western.tables.CrownsTable;
import org.tortrix.models.western.tables.DeathsTable;
import org.tortrix.models.western.tables.StepsTable;
import org.tortrix.models.western.tables.YearsTable;

class InsecticideTest {
    private static final Results UNSPRAYED = BearGulch.run();

    /** Miners are out of reach, and come back to broods that the spray has emptied. */
    @Test
    void killingAllIsTheLimitOfKillingNearlyAll() {
        Function<String, Double> females = kill -> BearGulch.yearly(
                BearGulch.run(
                        "initial.egg_masses_per_m2=200",
                        "treatments=[{type: insecticide, at_instar: 2, years: [1986], kill: " + kill + "}]"),
                YearsTable.FEMALES)[0];
        assertThat(females.apply("1")).isPositive().isCloseTo(females.apply("0.9999999999"), withinPercentage(1e-4));
    }

    @Test
    void theUsualRuleWaitsForAYearAbove50Percent() {
        Results results = spray("kill: 0.2");
        double[] defoliation = yearly(results, YearsTable.DEFOLIATION);
        List<Integer> due = IntStream.range(1, 5)
                .filter(i -> defoliation[i - 1] > 50)
                .mapToObj(i -> 1986 + i)
                .toList();
        assertThat(sprayedYears(results, "BEAR02")).isNotEmpty().isSubsetOf(due).contains(due.get(0));
    }

    @Test
    void lastYearsDefoliationCanBeGiven() {
        assertThat(sprayedYears(spray("kill: 0.91", "initial.last_defoliation_pct=51"), "BEAR02"))
                .contains(1986);
        assertThat(sprayedYears(spray("kill: 0.91", "initial.last_defoliation_pct=50"), "BEAR02"))
                .doesNotContain(1986);
    }

    @Test
    void givenYearsIgnoreTheThresholdsAndAreCharged() {
        Results results = spray("years: [1986, 1989], kill: 0.5, cost_per_ha: 40", "initial.egg_masses_per_m2=0.5");
        assertThat(sprayedYears(results, "BEAR02")).containsExactly(1986, 1989);
        assertThat(yearly(results, YearsTable.COST)).containsExactly(40, 0, 0, 40, 0);
        assertThat(yearly(results, YearsTable.SPRAY)[0]).isEqualTo(yearly(results, YearsTable.FOURTH_INSTAR)[0]);
    }

    @Test
    void theDensityThresholdCountsSpringLarvaePer100Buds() {
        Table crowns = UNSPRAYED.table(CrownsTable.SPEC);
        double density = 100
                * BearGulch.sum(crowns, "BEAR02", 1986, DeathsTable.SPRING_LARVAE)
                / BearGulch.sum(crowns, "BEAR02", 1986, CrownsTable.BUDS);
        assertThat(sprayedYears(spray("years: 1986, above_larvae_per_100_buds: " + 0.999 * density), "BEAR02"))
                .containsExactly(1986);
        assertThat(sprayedYears(spray("years: 1986, above_larvae_per_100_buds: " + 1.001 * density), "BEAR02"))
                .isEmpty();
    }

    @Test
    void killFollowsInstarAndSex() {
        // Sprayed on a step's day, so that the unsprayed run's table of steps shows who was there.
        Table steps = BearGulch.run("years.to=1986", "outputs=[steps]").table(StepsTable.SPEC);
        int[] rows = BearGulch.rows(steps, "BEAR02", 1986)
                .filter(row -> steps.value(row, StepsTable.STEP) == 13)
                .toArray();
        ToDoubleFunction<Column> present = column ->
                Arrays.stream(rows).mapToDouble(row -> steps.value(row, column)).sum();
        double expected = 0.3
                        * (present.applyAsDouble(StepsTable.FEMALES.get(1))
                                + present.applyAsDouble(StepsTable.MALES.get(1)))
                + 0.9 * present.applyAsDouble(StepsTable.FEMALES.get(2))
                + 0.2 * present.applyAsDouble(StepsTable.MALES.get(2));
        String date = steps.text(rows[0], StepsTable.DATE);
        Results results = spray("years: 1986, on_date: " + date.substring(5)
                + ", kill: {L2: 0, L3: 0.3, L4: {female: 0.9, male: 0.2}, L5: 0, L6: 0}");
        assertThat(deaths(results, Cause.INSECTICIDE)[0]).isPositive().isCloseTo(expected, within(1e-9 * expected));
        assertThat(results.years().text(1, YearsTable.SPRAY)).isEqualTo(date);
    }

    @Test
    void killingEveryFemaleEndsTheOutbreak() {
        Results results = spray("years: 1986, kill: {female: 1, male: 0}");
        assertThat(yearly(results, YearsTable.FEMALES)).containsOnly(0);
        assertThat(BearGulch.series(results, DeathsTable.SPEC, DeathsTable.ADULTS)[0])
                .isPositive();
    }

    @Test
    void withoutAKillTheParameterApplies() {
        assertThat(deaths(spray("years: 1986"), Cause.INSECTICIDE))
                .isEqualTo(deaths(spray("years: 1986, kill: 0.91"), Cause.INSECTICIDE));
        assertThat(deaths(spray("years: 1986", "SPRAYE=0.4"), Cause.INSECTICIDE))
                .isEqualTo(deaths(spray("years: 1986, kill: 0.4"), Cause.INSECTICIDE));
    }

    @Test
    void timingFollowsTheInstarOrTheShoots() {
        assertThat(sprayDay("at_instar: 3"))
                .isLessThan(sprayDay("at_instar: 4"))
                .isLessThan(sprayDay("at_instar: 5.5"));
        assertThat(sprayDay("at_shoot_expansion_pct: 30")).isLessThan(sprayDay("at_shoot_expansion_pct: 95"));
        assertThat(sprayDay("at_instar: 3, at_shoot_expansion_pct: 95"))
                .isEqualTo(sprayDay("at_shoot_expansion_pct: 95"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"02-01", "12-01"})
    void aSprayOutsideTheSeasonCostsButKillsNothing(String date) {
        Results results = spray("years: 1986, cost_per_ha: 25, on_date: " + date);
        assertThat(results.years().text(1, YearsTable.SPRAY)).isEqualTo("1986-" + date);
        assertThat(yearly(results, YearsTable.COST)[0]).isEqualTo(25);
        assertThat(yearly(results, YearsTable.FEMALES)).isEqualTo(yearly(UNSPRAYED, YearsTable.FEMALES));
    }

    @Test
    void anIndicatorStandTimesTheOthersEvenIfItIsExempt() {
        String[] higher = {"stands.3.elevation_m=1900"};
        Table own = spray("years: 1986", higher).years();
        assertThat(own.series("BEAR03", YearsTable.SPRAY)[0]).isGreaterThan(own.series("BEAR01", YearsTable.SPRAY)[0]);
        Results timed = spray("years: 1986, indicator_stand: BEAR03, except_stands: [BEAR03]", higher);
        assertThat(timed.years().series("BEAR01", YearsTable.SPRAY)[0])
                .isEqualTo(own.series("BEAR03", YearsTable.SPRAY)[0]);
        assertThat(sprayedYears(timed, "BEAR03")).isEmpty();
        assertThat(timed.table(DeathsTable.SPEC).series("BEAR03", DeathsTable.CAUSES.get(Cause.INSECTICIDE.index())))
                .containsOnly(0);
    }

    @Test
    void anIndicatorWithoutBudwormsLeavesEachStandItsOwnDay() {
        Results results = spray("years: 1986, indicator_stand: BEAR03", "stands.3.initial.eggs_per_ha=0");
        assertThat(yearly(results, YearsTable.SPRAY)[0]).isEqualTo(yearly(UNSPRAYED, YearsTable.FOURTH_INSTAR)[0]);
    }

    @Test
    void onlyNamedStandsAreSprayed() {
        Results results = spray("years: {from: 1987, to: 1988}, stands: BEAR01");
        assertThat(sprayedYears(results, "BEAR01")).containsExactly(1987, 1988);
        assertThat(sprayedYears(results, "BEAR02")).isEmpty();
    }

    @Test
    void aSprayedStandWaits() {
        assertThat(sprayedYears(spray("years: {from: 1986}, kill: 0.1, wait_years: 1"), "BEAR02"))
                .containsExactly(1986, 1988, 1990);
    }

    /** Table 15B gives L2 to L4 5, 3 and 4 steps. */
    @ParameterizedTest
    @CsvSource({"3, 5", "4, 8", "5, 12"})
    void larvaeOfOneAgeAreSprayedInTheStepOfTheirMoult(int instar, int step) {
        Results results = spray(
                "years: 1986, at_shoot_expansion_pct: 0, at_instar: " + instar,
                "PEMERG=[1, 0, 0, 0, 0, 0, 0, 0, 0, 0]",
                "years.to=1986",
                "outputs=[steps]");
        Table steps = results.table(StepsTable.SPEC);
        int row = BearGulch.rows(steps, "BEAR02", 1986)
                .filter(each -> steps.value(each, StepsTable.STEP) == step)
                .findFirst()
                .orElseThrow();
        assertThat(yearly(results, YearsTable.SPRAY)).containsExactly(steps.value(row, StepsTable.DATE));
    }

    @Test
    void twoSpraysInOneYearAreBothCharged() {
        Results results = BearGulch.assertLedgerCloses(BearGulch.run("""
                treatments=[{type: insecticide, years: 1986, at_instar: 5, kill: 0.4, cost_per_ha: 30},
                  {type: insecticide, years: 1986, at_instar: 3, kill: 0.4, cost_per_ha: 20}]"""));
        assertThat(yearly(results, YearsTable.COST)[0]).isEqualTo(50);
        assertThat(yearly(results, YearsTable.SPRAY)[0]).isEqualTo(sprayDay("at_instar: 3"));
        assertThat(yearly(results, YearsTable.FEMALES)[0]).isLessThan(0.4 * yearly(UNSPRAYED, YearsTable.FEMALES)[0]);
    }

    private static double sprayDay(String timing) {
        return yearly(spray("years: 1986, " + timing, "years.to=1986"), YearsTable.SPRAY)[0];
    }

    private static Results spray(String keys, String... settings) {
        return BearGulch.assertLedgerCloses(BearGulch.run(
                Stream.concat(Stream.of("treatments=[{type: insecticide, " + keys + "}]"), Stream.of(settings))
                        .toArray(String[]::new)));
    }

    private static List<Integer> sprayedYears(Results results, String stand) {
        double[] days = results.years().series(stand, YearsTable.SPRAY);
        return IntStream.range(0, days.length)
                .filter(i -> !Double.isNaN(days[i]))
                .mapToObj(i -> 1986 + i)
                .toList();
    }
}
