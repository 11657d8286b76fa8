package org.tortrix.forest.stand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.math.Units;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.forest.FvsData;
import org.tortrix.forest.damage.Damage;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.damage.Defoliation;
import org.tortrix.forest.foliage.Ageing;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.Calibration;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.GrowingStand;

/** Prescribed defoliation of two real stands against the budworm extension of FVS FS2025.1. */
class DamageAgainstFvsTest {
    private static final ParameterValues VALUES = ParameterValues.defaults("");
    private static final Ageing AGEING = new Ageing(VALUES);
    private static final ForestStand.Rules AS_FVS = ForestStand.Rules.of(VALUES, DamageVariant.FVS, 0);
    private static final int REPLICATES = 200;

    static Stream<Arguments> runs() {
        return Stream.of(FvsData.MIXED, FvsData.YOUNG)
                .flatMap(stand -> Stream.of("defol", "defol_severe").map(run -> Arguments.of(stand, run)));
    }

    private static List<Defoliation> schedule(String run, int inventoryYear) {
        return FvsData.table("defol_schedules").stream()
                .filter(line -> line.text("run").equals(run))
                .map(line -> Defoliation.everywhere(
                        inventoryYear + (int) line.number("years_after_inventory"),
                        new Needles(
                                line.number("new_pct"),
                                line.number("one_year_pct"),
                                line.number("two_year_pct"),
                                line.number("older_pct"))))
                .toList();
    }

    private static void live(ForestStand stand, int year, List<Defoliation> schedule) {
        stand.beforeFeeding();
        schedule.stream().filter(each -> each.year() == year).forEach(each -> each.applyTo(stand.foliage()));
        stand.afterFeeding();
        AGEING.age(stand.foliage());
    }

    /** Up to the end of the cycle, but without ending it. */
    private static void liveThroughCycle(ForestStand stand, List<Defoliation> schedule) {
        stand.startCycle(10, List.of(), (tree, felled) -> {});
        IntStream.range(0, 10).forEach(n -> live(stand, stand.trees().year() + n, schedule));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theDamageTableIsMetToItsLastDigit(String id, String run) {
        ForestStand stand = new ForestStand(GrowingStand.of(FvsData.inventory(id), Calibration.OFF), AS_FVS);
        int year = stand.trees().year();
        List<Defoliation> schedule = schedule(run, year);
        stand.startCycle(10, List.of(), (tree, felled) -> {});
        List<FvsData.Line> table = FvsData.results("budworm_classes", id, run);
        assertThat(table).hasSize(2 * stand.foliage().canopy().modelTrees());
        for (FvsData.Line fvs : table) {
            while (year <= fvs.number("year")) {
                live(stand, year++, schedule);
            }
            Damage ours = stand.indices()
                    .of(
                            Host.valueOf(fvs.text("host")),
                            SizeClass.valueOf(fvs.text("size").toUpperCase(Locale.ROOT)));
            assertThat(String.format(
                            Locale.ROOT,
                            "%.3f,%.3f,%.1f,%.3f,%.3f,%.3f",
                            ours.diameterGrowthShare(),
                            ours.heightGrowthShare(),
                            ours.maxCumulativeDefoliationPct(),
                            ours.topDefoliation(),
                            ours.crownDefoliation(),
                            ours.maxTopDefoliation()))
                    .as("%s", fvs.cells())
                    .isEqualTo(String.join(",", fvs.cells().subList(5, 11)));
        }
    }

    /** Mortality in the FVS variant draws no random number. The other stand has ties in diameter, which move its records. */
    @ParameterizedTest
    @ValueSource(strings = {"defol", "defol_severe"})
    void eachRecordLosesAsManyTreesAsInFvs(String run) {
        ForestStand stand = new ForestStand(GrowingStand.of(FvsData.inventory(FvsData.MIXED), Calibration.OFF), AS_FVS);
        liveThroughCycle(stand, schedule(run, stand.trees().year()));
        stand.endCycle(new RandomStreams(1, 1).stream("damage"));
        for (FvsData.Line fvs : FvsData.results("budworm_trees", FvsData.MIXED, run)) {
            assertThat(stand.trees().trees().get((int) fvs.number("record") - 1).treesPerAcre())
                    .as("%s", fvs.cells())
                    .isCloseTo(fvs.number("tpa") - fvs.number("dead_budworm"), within(0.002));
        }
    }

    /** The number of FVS's replicates is not known, so means are held to the 1% that is asked of growth without budworm. */
    @ParameterizedTest
    @MethodSource("runs")
    void meansOverReplicatesAgree(String id, String run) {
        GrowingStand start = GrowingStand.of(FvsData.inventory(id), Calibration.OFF);
        List<Defoliation> schedule = schedule(run, start.year());
        List<FvsData.Line> expected = FvsData.results("budworm_replicates", id, run);
        List<String> columns = List.of("tpa_mean", "ba_mean", "top_ht_mean", "total_cuft_mean");
        double[][] means = new double[expected.size()][columns.size()];
        double stockable = start.inventory().stockableShare();
        for (int replicate = 1; replicate <= REPLICATES; replicate++) {
            ForestStand stand = new ForestStand(start.copy(), AS_FVS);
            UniformRandomProvider random = new RandomStreams(1, replicate).stream("damage");
            for (double[] mean : means) {
                liveThroughCycle(stand, schedule);
                stand.endCycle(random);
                Density density = stand.trees().density();
                double[] values = {
                    density.treesPerAcre() * stockable,
                    density.basalAreaFt2() * stockable,
                    density.topHeightFt(),
                    stand.trees().volumeM3PerHa() / Units.M3_HA_PER_FT3_ACRE
                };
                Arrays.setAll(mean, i -> mean[i] + values[i] / REPLICATES);
            }
        }
        List<Double> gapsPct = new ArrayList<>();
        for (int cycle = 0; cycle < means.length; cycle++) {
            double[] mean = means[cycle];
            FvsData.Line fvs = expected.get(cycle);
            double[] gaps = IntStream.range(0, mean.length)
                    .mapToDouble(i -> 100 * (mean[i] / fvs.number(columns.get(i)) - 1))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s %s %s: %% off in %s: %+.2f %+.2f %+.2f %+.1f%n",
                    id,
                    run,
                    fvs.text("year"),
                    columns,
                    gaps[0],
                    gaps[1],
                    gaps[2],
                    gaps[3]);
            // Volume is only reported: FVS takes it from other equations.
            gapsPct.addAll(List.of(gaps[0], gaps[1], gaps[2]));
        }
        assertThat(gapsPct).allMatch(gap -> Math.abs(gap) < 1);
    }
}
