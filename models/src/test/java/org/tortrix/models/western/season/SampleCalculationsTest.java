package org.tortrix.models.western.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.HabitatSeries;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.foliage.StandFoliage;
import org.tortrix.forest.foliage.StandHeader;
import org.tortrix.models.western.parameters.BudParameters;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.ShootCurve;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;
import org.tortrix.weather.WeatherYear;

/** The worked numbers of Sheehan et al. 1989, to the digits printed. */
class SampleCalculationsTest {
    private static final ParameterValues USUAL = ParameterValues.defaults(WesternParameters.VERSION_1989);
    private static final double[] DENSITIES_PER_M2 = {0.5, 1, 10, 30};

    @ParameterizedTest
    @CsvSource({
        "ground_foragers, 2.4, 2.9, 3.1, 3.1",
        "shrub_gleaners, 1.8, 1.9, 1.9, 1.9",
        "flycatchers, 0.6, 0.6, 0.6, 0.6",
        "foliage_gleaners, 1.8, 1.9, 1.9, 1.9"
    })
    void birdsEatWhatTable23Shows(String guild, double first, double second, double third, double fourth) {
        assertThat(perHour(USUAL, guild)).containsExactly(new double[] {first, second, third, fourth}, within(0.05));
    }

    @Test
    void table23ContradictsItselfForFlockers() {
        // Its samples level off at 11.4, but its own footnote makes the limit 1 / HANDLE.
        assertThat(perHour(USUAL, "flockers")[3])
                .isCloseTo(1 / 0.061, within(0.01))
                .isGreaterThan(11.4 + 4);
    }

    @Test
    void adultBirdsPerHectareAreThoseOfTable25() {
        double[][] printed = {
            {2.24, 0.088, 0.127, 1.11, 0.201},
            {5.37, 1.29, 0.0247, 2.61, 0.509},
            {2.06, 0.113, 0.0924, 1.57, 0.215},
            {1.65, 0.00541, 0.251, 3.25, 0.3181}
        };
        Birds birds = new Birds(USUAL.with(EnemyParameters.OFFSPRING, 1));
        for (int stage = 1; stage <= printed.length; stage++) {
            birds.begin(stage, 1);
            for (int guild = 0; guild < 5; guild++) {
                assertThat(birds.birdsPerHa(guild))
                        .isCloseTo(printed[stage - 1][guild], Percentage.withPercentage(0.5));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 40, 1", "30, 40, 2", "110, 5, 2", "112, 20, 3", "112, 30, 4"})
    void successionalStagesFollowTable24(double ccf, double dbhCm, int stage) {
        assertThat(EnemyParameters.successionalStage(USUAL, ccf, dbhCm)).isEqualTo(stage);
    }

    @ParameterizedTest
    @CsvSource({
        "DF, 0, 8.2, 66.6",
        "DF, 1, 7.2, 60.4",
        "DF, 2, 6.4, 53.3",
        "GF, 0, 4.2, 75.2",
        "GF, 1, 3.2, 67.6",
        "GF, 2, 2.7, 50.8"
    })
    void shootsGrowFromGminToGmaxOfTable14(Host host, int third, double firstMm, double lastMm) {
        ShootCurve curve = ShootCurve.of(USUAL, host.index(), third);
        // One unit of the last digit: for grand fir the table prints 4.2 and 3.2 where its equation gives 4.14 and
        // 3.27.
        assertThat(curve.lengthMm(0)).isCloseTo(firstMm, within(0.1));
        assertThat(curve.lengthMm(2000)).isCloseTo(lastMm, within(0.05));
    }

    @Test
    void fourthInstarsDisperseAsInTheExampleOfFigure10() {
        Crowns crowns = threeSeparateTrees();
        ParameterValues values = USUAL.with(DispersalParameters.DIRECTION_WEIGHT, 1)
                .with(DispersalParameters.LEAST_LOSS, 0)
                .with(DispersalParameters.GREATEST_LOSS, 0);
        Cells cells = new Cells(values);
        cells.begin(crowns, new FoliageState(crowns.canopy()));
        Population population =
                new Population(new LifeCycle(values), cells, new FemaleWeight(values, new LifeCycle(values)));
        Brood brood = population.emerge(0);
        brood.stage = Stage.L4.index();
        int mediumMiddle = 4;
        brood.spread[mediumMiddle] = 100;
        for (Cell cell : cells.all) {
            cell.hasFood = true;
        }
        Dispersal dispersal = new Dispersal1989(values, cells);
        dispersal.begin(crowns);
        dispersal.survey();
        dispersal.move(brood, Crowns.byCell());
        assertThat(Arrays.copyOf(brood.spread, 9))
                .containsExactly(new double[] {7.5, 7.5, 7.5, 7.5, 30, 10, 10, 10, 10}, within(1e-9));
    }

    @Test
    void parasitesTake30PercentOfLarvaeAnd25OfPupae() {
        ParameterValues values = harmless().with(EnemyParameters.ANT_SURVIVAL, 1, 1, 1);
        SeasonResult season = season(values);
        double fall = season.deaths().perHa(Cause.FALL_PARASITES);
        assertThat(fall / season.springLarvaePerHa()).isCloseTo(0.30, within(0.005));
        assertThat(season.deaths().perHa(Cause.SPRING_PARASITES) / (season.springLarvaePerHa() - fall))
                .isCloseTo(0.25, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1.0", "150, 0, 0.90", "150, 150, 0.80"})
    void survivalFromAntsIsThatOfEachLayer(double upperM, double lowerM, double survival) {
        SeasonResult season = season(
                harmless()
                        .with(EnemyParameters.UPPER_ANT_HEIGHT, upperM)
                        .with(EnemyParameters.LOWER_ANT_HEIGHT, lowerM),
                new Conditions.Enemies(0, 1, 0, 0));
        assertThat(season.adultsPerHa() / season.springLarvaePerHa()).isCloseTo(survival, within(0.005));
    }

    @Test
    void aWellFedFemaleOnDouglasFirCarries152Eggs() {
        // Tables 17, 20 and 27: 0.88 + 1911 × 0.2551 g × 0.0878 × 3.54.
        SeasonResult season = season(harmless());
        assertThat(season.potentialEggsPerHa() / season.femalesPerHa()).isCloseTo(152.4, within(0.05));
    }

    @Test
    void theLastCohortIsAdultInStep43() {
        assertThat(new LifeCycle(USUAL).seasonSteps()).isEqualTo(43 + 1);
    }

    private static double[] perHour(ParameterValues values, String guild) {
        Birds birds = new Birds(values);
        return Arrays.stream(DENSITIES_PER_M2)
                .map(density ->
                        birds.eatenPerHour(EnemyParameters.GUILD.labels().indexOf(guild), density))
                .toArray();
    }

    /** No larva has to disperse. */
    private static ParameterValues harmless() {
        return USUAL.with(BudParameters.LEAVE_AT_ONCE, 0);
    }

    private static SeasonResult season(ParameterValues values) {
        return season(values, new Conditions.Enemies(0, 1, 1, 1));
    }

    /** A few eggs in a year of even warmth. */
    private static SeasonResult season(ParameterValues values, Conditions.Enemies enemies) {
        Crowns crowns = threeSeparateTrees();
        double[] tminC = new double[365];
        double[] tmaxC = new double[365];
        Arrays.fill(tminC, 8);
        Arrays.fill(tmaxC, 22);
        return new StandSeason(values)
                .run(
                        crowns,
                        new FoliageState(crowns.canopy()),
                        new Eggs.PerHa(100),
                        () -> new WeatherYear(1989, tminC, tmaxC),
                        0,
                        new Conditions(3, HabitatSeries.DOUGLAS_FIR, Set.of(), enemies, 1, List.of()),
                        Detail.TOTALS);
    }

    /** Synthetic Douglas-firs whose crowns do not overlap. */
    private static Crowns threeSeparateTrees() {
        Needles grams = new Needles(500, 400, 300, 200);
        List<ModelTree> trees = SizeClass.ALL.stream()
                .map(size -> new ModelTree(
                        Host.DF,
                        size,
                        100,
                        IntStream.range(0, 3)
                                .mapToObj(third -> new ModelTree.Third(
                                        1, 5 + 7 * size.index() - third, grams, grams, Needles.ONES))
                                .toList()))
                .toList();
        return new Crowns(new Canopy(new StandFoliage(
                new StandHeader("A", "NONE", "Synthetic", 1989, 310, 1500, 25, 70),
                trees,
                List.of(),
                Optional.empty())));
    }
}
