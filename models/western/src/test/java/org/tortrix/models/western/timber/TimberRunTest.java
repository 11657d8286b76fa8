package org.tortrix.models.western.timber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tortrix.models.western.timber.TimberScenarios.BASE;
import static org.tortrix.models.western.timber.TimberScenarios.SITE;
import static org.tortrix.models.western.timber.TimberScenarios.growth;
import static org.tortrix.models.western.timber.TimberScenarios.last;
import static org.tortrix.models.western.timber.TimberScenarios.run;
import static org.tortrix.models.western.timber.TimberScenarios.yearsWith;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageWriter;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.tables.DamageTable;
import org.tortrix.models.western.tables.YearsTable;
import org.tortrix.testkit.Needs;
import org.tortrix.testkit.Runs;

class TimberRunTest {
    private static final String NO_EGGS = "initial: {eggs_per_ha: 0}";

    /** The expected values are FVS's for 2090, in its runs base and thin_below. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "base|egg_masses_per_m2|[]",
                "thin_below|eggs_per_ha|[{type: thin, years: 2004, leave_basal_area_m2_per_ha: 18.3655}]"
            })
    void withoutEggsARealStandGrowsAsInFvs(String run, String eggs, String treatments) throws IOException {
        Results results =
                Runs.run(Runs.scenario(Needs.shared("data/fvs/inventories"), """
                model: western-budworm
                weather: {generated: {station: mccall}}
                stands: [{inventory: S248112.tre, id: a}]
                growth: {calibrate: false, cut_timing: cycle-start}
                initial: {%s: 0}
                treatments: %s
                """.formatted(eggs, treatments)));
        String[] fvs = Files.readAllLines(Needs.shared("data/fvs/results/summary.csv")).stream()
                .filter(line -> line.startsWith("S248112," + run + ",2090,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(last(growth(results, GrowthTable.TREES)) * 0.404686)
                .isCloseTo(Double.parseDouble(fvs[3]), withinPercentage(0.1));
        assertThat(last(growth(results, GrowthTable.BASAL_AREA)) * 4.356)
                .isCloseTo(Double.parseDouble(fvs[4]), withinPercentage(0.1));
        assertThat(last(growth(results, GrowthTable.TOP_HEIGHT)) / 0.3048)
                .isCloseTo(Double.parseDouble(fvs[5]), withinPercentage(0.1));
        assertThat(last(growth(results, GrowthTable.DIAMETER)) / 2.54)
                .isCloseTo(Double.parseDouble(fvs[6]), withinPercentage(0.1));
        assertThat(growth(results, GrowthTable.LOST)).hasSize(11).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"2044,2025 2035 2045", "2045,2025 2035 2045", "2048,2025 2035 2045 2048", "2025,2025 2026"})
    void standsAreMeasuredEachCycleAndAtTheEnd(int lastYear, String expected) {
        Table growth = run("years: {to: " + lastYear + "}").table(GrowthTable.SPEC);
        assertThat(IntStream.range(0, growth.rowCount()).mapToObj(row -> "" + growth.year(row)))
                .containsExactly(expected.split(" "));
    }

    @Test
    void theLossIsTheDifferenceFromTheSameStandWithoutBudworm() {
        String thinned = "years: 40\ntreatments: [{type: thin, years: 2035, cut_share: 0.3}]";
        Results attacked = run(thinned);
        assertThat(growth(attacked, GrowthTable.YIELD_WITHOUT))
                .containsExactly(growth(run(thinned, NO_EGGS), GrowthTable.YIELD));
        double lost = last(growth(attacked, GrowthTable.LOST));
        assertThat(lost).isPositive();
        assertThat(Arrays.stream(attacked.table(LossTable.SPEC).series("a", GrowthTable.LOST))
                        .sum())
                .isCloseTo(lost, within(1e-9));
        assertThat(growth(attacked, GrowthTable.CUT)[1])
                .isCloseTo(0.3 * growth(attacked, GrowthTable.VOLUME)[1], within(1e-9));
        assertThat(last(growth(attacked, GrowthTable.YIELD)) - last(growth(attacked, GrowthTable.VOLUME)))
                .isCloseTo(growth(attacked, GrowthTable.CUT)[1], within(1e-9));
    }

    @Test
    void theFirstCycleFeedsAsOnTheWrittenFoliageFile(@TempDir Path folder) throws IOException {
        Scenario scenario = Runs.scenario(BASE + "years: 10");
        Plan plan = Timber.plan(scenario.alternatives().get(0).simulation(scenario.random(1)))
                .orElseThrow();
        Files.writeString(
                folder.resolve("a.wri"),
                FoliageWriter.write(plan.stands().get(0).crowns().canopy().stand()));
        // With a crown competition factor of 219 and a mean diameter of 19 cm, the stand is in the stage that a foliage
        // file is given.
        Results alone =
                Runs.run(Runs.scenario(folder, BASE.replace(SITE, "foliage: a.wri, elevation_m: 1400") + "years: 10"));
        assertThat(Runs.run(scenario).years().series("a", YearsTable.DEFOLIATION))
                .containsExactly(alone.years().series("a", YearsTable.DEFOLIATION), within(1e-3));
    }

    @Test
    void outbreaksStartAndEndWhenTold() {
        Results results = run(
                "years: 40",
                "outbreaks: {start_years: [2028, 2050], duration_years: 3}",
                "initial: {eggs_per_ha: 2000000}");
        assertThat(yearsWith(results, YearsTable.EGGS)).containsExactly(2028, 2029, 2030, 2050, 2051, 2052);
        assertThat(results.years().series("a", YearsTable.EGGS)[25]).isCloseTo(2e6, within(1e-3));
    }

    @Test
    void aFeebleOutbreakCollapsesAfterSixYearsUnlessToldNeverToEnd() {
        String feeble =
                "years: 9\ninitial: {eggs_per_ha: 100}\ntreatments: [{type: natural-enemies, birds: 0}]\noutbreaks: {start_years: 2025, end: %s}";
        assertThat(yearsWith(run(feeble.formatted("collapse")), YearsTable.EGGS))
                .containsExactly(2025, 2026, 2027, 2028, 2029, 2030);
        assertThat(yearsWith(run(feeble.formatted("never")), YearsTable.EGGS)).hasSize(9);
    }

    /** The standard error of the mean of 60 intervals is 0.84 years. */
    @Test
    void drawnIntervalsAreThoseOfTheRegion() {
        Scenario scenario = Runs.scenario(BASE + "years: 50\noutbreaks: {last_start_year: 2024, duration_years: 1}");
        SummaryStatistics intervals = new SummaryStatistics();
        IntStream.rangeClosed(1, 60)
                .forEach(replicate -> intervals.addValue(
                        yearsWith(Runs.run(scenario, "base", replicate), YearsTable.EGGS)[0] - 2024));
        assertThat(intervals.getMean()).isCloseTo(27.3, within(2.5));
        assertThat(intervals.getStandardDeviation()).isCloseTo(6.5, within(1.8));
        assertThat(yearsWith(run("years: 80", "outbreaks: {region: montana, duration_years: 1}"), YearsTable.EGGS))
                .containsExactly(2025, 2060, 2095);
    }

    @Test
    void mothsCarryAnOutbreakToANeighbourInAnyOrderOfStands() {
        String source = "{id: b, x_km: 0, y_km: 0, area_ha: 50, " + SITE + "}";
        String neighbour = "{id: a, x_km: 2, y_km: 0, area_ha: 5, initial: {eggs_per_ha: 0}, " + SITE + "}";
        Function<String, Results> run =
                stands -> Runs.run(BASE.replaceFirst("stands: .*", "stands: [" + stands + "]") + "years: 20");
        double[] lost = growth(run.apply(source + ", " + neighbour), GrowthTable.LOST);
        assertThat(last(lost)).isGreaterThan(10);
        assertThat(growth(run.apply(neighbour + ", " + source), GrowthTable.LOST))
                .containsExactly(lost);
        assertThat(growth(run.apply(source + ", " + neighbour.replace("x_km: 2", "x_km: 200")), GrowthTable.LOST))
                .containsOnly(0);
    }

    @Test
    void clearingAndReplantingLeavesNothingToEatAndCostsOnce() {
        Results results = run(
                "years: 30",
                "treatments:",
                "- {type: plant, years: 2025, species: PP, trees_per_ha: 1000, survival: 0.8, cost_per_ha: 500}",
                "- {type: clear-cut, years: {from: 2025, to: 2030}, cost_per_ha: 100}");
        assertThat(yearsWith(results, YearsTable.DEFOLIATION)).isEmpty();
        assertThat(growth(results, GrowthTable.CUT)[0]).isCloseTo(growth(results, GrowthTable.VOLUME)[0], within(1e-9));
        assertThat(growth(results, GrowthTable.TREES)[1]).isBetween(500.0, 800.0);
        assertThat(yearsWith(results, YearsTable.COST)).containsExactly(2025);
        assertThat(results.years().series("a", YearsTable.COST)[0]).isEqualTo(600);
    }

    @Test
    void anOlderInventoryIsGrownUpToTheFirstYear() {
        assertThat(growth(run("years: {from: 2045, to: 2064}", NO_EGGS), GrowthTable.VOLUME))
                .containsExactly(Arrays.copyOfRange(growth(run("years: 40", NO_EGGS), GrowthTable.VOLUME), 2, 5));
    }

    @Test
    void theFirstTreeListIsThatOfTheGrownStandBeforeItsCut() {
        Results results = run(
                "years: {from: 2032, to: 2036}",
                NO_EGGS,
                "outputs: [trees]",
                "treatments: [{type: thin, years: 2032, cut_share: 0.5}]");
        Table trees = results.table(TreesTable.SPEC);
        int count = trees.spec().indexOf(GrowthTable.TREES);
        double perHa = IntStream.range(0, trees.rowCount())
                .filter(row -> trees.year(row) == 2032)
                .mapToDouble(row -> trees.value(row, count))
                .sum();
        assertThat(perHa).isCloseTo(growth(results, GrowthTable.TREES)[0], within(1e-9));
        assertThat(growth(results, GrowthTable.TREES)[1]).isLessThan(perHa / 2);
    }

    @ParameterizedTest
    @CsvSource({"years: 5", "years: 10", "years: 25"})
    void theOtherVariantYieldsWhatARunOfItsOwnDoesHoweverTheRunEnds(String years) {
        String survey = "defoliation: {years: {from: 2025, to: 2029}, new_pct: 95, one_year_pct: 80}";
        assertThat(run(years, survey).table(VariantsTable.SPEC).series("a", GrowthTable.YIELD))
                .containsExactly(
                        last(growth(run(years, survey), GrowthTable.YIELD)),
                        last(growth(run(years, survey, "damage: {variant: fvs}"), GrowthTable.YIELD)))
                .doesNotHaveDuplicates();
    }

    @Test
    void growthFactorsAndTheDamageVariantTakeEffect() {
        Results usual = run("years: 10", NO_EGGS);
        assertThat(last(growth(
                        run("years: 10", NO_EGGS, "parameters: {tree_diameter_growth_factor: 1.3}"),
                        GrowthTable.DIAMETER)))
                .isGreaterThan(last(growth(usual, GrowthTable.DIAMETER)));
        assertThat(last(growth(
                        run("years: 10", NO_EGGS, "parameters: {tree_height_growth_factor: 0.7}"),
                        GrowthTable.TOP_HEIGHT)))
                .isLessThan(last(growth(usual, GrowthTable.TOP_HEIGHT)));
        assertThat(growth(run("years: 10", NO_EGGS, "parameters: {tree_mortality_factor: 0}"), GrowthTable.TREES))
                .containsExactly(new double[] {1662, 1662}, within(1e-9));
        // FVS counts only the last year of a cycle, by which time these crowns are whole again.
        String early =
                "years: 20\ngrowth: {cycle_years: 20}\ndefoliation: {years: {from: 2025, to: 2029}, new_pct: 95, one_year_pct: 80}";
        assertThat(last(growth(run(early), GrowthTable.KILLED))).isGreaterThan(100);
        assertThat(last(growth(run(early, "damage: {variant: fvs}"), GrowthTable.KILLED)))
                .isZero();
    }

    @Test
    void theKeywordsForFvsRepeatTheDamageWhenGivenBack(@TempDir Path folder) throws IOException {
        Results simulated =
                run("years: 30", "outbreaks: {start_years: 2025, duration_years: 10}", "damage: {write_defol: true}");
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        assertThat(simulated.attachments()).extracting(Attachment::name).containsExactly("defol/a.kcp");
        simulated.attachments().get(0).content().writeTo(block);
        List<String> records = block.toString(StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> line.startsWith("DEFOL"))
                .toList();
        assertThat(records)
                .allMatch(line -> line.length() == 80)
                .last()
                .asString()
                .matches("DEFOL +2035 +0 +0( +0.000){4}");

        StringBuilder survey = new StringBuilder("year,host,size,third,new_pct,one_year_pct,two_year_pct,older_pct\n");
        for (String line : records.subList(0, records.size() - 1)) {
            String[] fields = IntStream.range(1, 8)
                    .mapToObj(i -> line.substring(10 * i, 10 * i + 10).strip())
                    .toArray(String[]::new);
            fields[2] = CrownLevels.label(Integer.parseInt(fields[2]) - 1).replace(' ', ',');
            survey.append(String.join(",", fields)).append('\n');
        }
        Path file = Files.writeString(folder.resolve("survey.csv"), survey);
        Results given = run("years: 30", "defoliation: {file: '" + file + "'}");
        assertThat(yearsWith(given, YearsTable.EGGS)).isEmpty();
        assertThat(growth(given, GrowthTable.LOST)).containsExactly(growth(simulated, GrowthTable.LOST), within(0.01));
    }

    @Test
    void aSurveyMayNameHostsSizesAndThirds() {
        String scenario =
                "years: 10\nparameters: {damage_variance: 0}\ndefoliation: {years: {from: 2025, to: 2030}, hosts: GF, sizes: large, thirds: [top, middle], new_pct: 60}";
        Table damage = run(scenario, "outputs: [damage]").table(DamageTable.SPEC);
        assertThat(IntStream.range(0, damage.rowCount())
                        .filter(row -> damage.year(row) == 2029 && damage.value(row, DamageTable.CROWN) > 1e-9)
                        .mapToObj(row -> damage.text(row, 0) + " " + damage.text(row, 1) + " "
                                + Math.round(damage.value(row, DamageTable.CROWN))))
                .containsExactly("GF large 40");
    }

    @Test
    void aStandThatStartsDefoliatedLosesGrowth() {
        assertThat(last(growth(
                        run("years: 10", "initial: {eggs_per_ha: 0, needles_left: {one_year: 0.1, two_year: 0.3}}"),
                        GrowthTable.LOST)))
                .isPositive();
    }
}
