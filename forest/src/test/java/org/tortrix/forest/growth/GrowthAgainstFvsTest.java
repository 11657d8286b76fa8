package org.tortrix.forest.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.math.Units;
import org.tortrix.forest.FvsData;
import org.tortrix.forest.inventory.Species;

/** Growth without budworm against the output of FVS FS2025.1 for two real stands. */
class GrowthAgainstFvsTest {
    static Stream<Arguments> runs() {
        return Stream.of(FvsData.MIXED, FvsData.YOUNG)
                .flatMap(stand -> Stream.of("base", "base_5yr", "calibrated", "thin_below", "thin_above")
                        .map(run -> Arguments.of(stand, run)));
    }

    private static void grow(GrowingStand stand, String run) {
        int age = stand.year() - (int) stand.inventory().site().year();
        List<Operation> operations = new ArrayList<>();
        if (run.equals("thin_below") && age == 10) {
            operations.add(Thinning.to(Thinning.From.BELOW, Thinning.Measure.BASAL_AREA, 80));
        }
        if (run.equals("thin_above") && age == 20) {
            operations.add(Thinning.to(Thinning.From.ABOVE, Thinning.Measure.TREES, 200));
        }
        stand.startCycle(run.equals("base_5yr") ? 5 : 10, operations, (tree, felled) -> {});
        stand.endCycle();
    }

    private static GrowingStand start(String id, String run) {
        return GrowingStand.of(FvsData.inventory(id), run.equals("calibrated") ? Calibration.AS_FVS : Calibration.OFF);
    }

    @ParameterizedTest
    @MethodSource("runs")
    void standsStayWithinOnePercentForACentury(String id, String run) {
        GrowingStand stand = start(id, run);
        double stockable = stand.inventory().stockableShare();
        List<String> columns = List.of("tpa", "ba", "top_ht", "qmd");
        double[] worstPct = new double[columns.size()];
        for (FvsData.Line fvs : FvsData.results("summary", id, run)) {
            assertThat(stand.year()).isEqualTo((int) fvs.number("year"));
            Density ours = stand.density();
            double[] values = {
                ours.treesPerAcre() * stockable,
                ours.basalAreaFt2() * stockable,
                ours.topHeightFt(),
                ours.quadraticMeanDbhIn()
            };
            Arrays.setAll(
                    worstPct, i -> Math.max(worstPct[i], 100 * Math.abs(values[i] / fvs.number(columns.get(i)) - 1)));
            grow(stand, run);
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s: worst %% in %s: %.2f %.2f %.2f %.2f%n",
                id,
                run,
                columns,
                worstPct[0],
                worstPct[1],
                worstPct[2],
                worstPct[3]);
        assertThat(Arrays.stream(worstPct)).allMatch(error -> error < 1);
    }

    /** This stand has no ties in diameter above seedling size, so the order of records cannot differ. */
    @ParameterizedTest
    @ValueSource(strings = {"base", "thin_below", "thin_above"})
    void everyRecordOfTheMixedStandMatches(String run) {
        GrowingStand stand = start(FvsData.MIXED, run);
        for (FvsData.Line fvs : FvsData.results("trees", FvsData.MIXED, run)) {
            while (stand.year() < fvs.number("year")) {
                grow(stand, run);
            }
            Tree tree = stand.trees().stream()
                    .filter(each -> each.origin().id().equals(fvs.text("tree")))
                    .findFirst()
                    .orElseThrow();
            assertThat(tree.dbhIn()).as("%s", fvs).isCloseTo(fvs.number("dbh"), withinPercentage(0.05));
            assertThat(tree.heightFt()).as("%s", fvs).isCloseTo(fvs.number("ht"), withinPercentage(0.05));
            assertThat(tree.treesPerAcre() * 10 / 11)
                    .as("%s", fvs)
                    .isCloseTo(fvs.number("tpa"), within(0.0001 + 0.0005 * fvs.number("tpa")));
            assertThat(tree.crownPct()).as("%s", fvs).isEqualTo((int) fvs.number("crown_pct"));
        }
    }

    /** The expected values come from an independent implementation of the same equations. */
    @Test
    void calibrationFindsTheKnownCorrections() {
        Map<Species, Correction> lolo = start(FvsData.LOLO, "calibrated").corrections();
        assertThat(lolo.get(Species.of("DF")).diameter()).isCloseTo(0.025, within(0.0005));
        assertThat(lolo.get(Species.of("PP")).diameter()).isCloseTo(0.112, within(0.0005));
        Map<Species, Correction> young = start(FvsData.YOUNG, "calibrated").corrections();
        assertThat(young.get(Species.of("RC")).diameter()).isCloseTo(-0.790, within(0.0005));
        assertThat(young.get(Species.of("RC")).smallTreeHeight()).isCloseTo(-0.740, within(0.0005));
        assertThat(young.get(Species.of("GF")).smallTreeHeight()).isCloseTo(-0.664, within(0.0005));
    }

    @Test
    void theDefaultCalibrationComparesTenYearsOfHeightWithTen() {
        Correction fvs = start(FvsData.YOUNG, "calibrated").corrections().get(Species.of("GF"));
        Correction ours = GrowingStand.of(FvsData.inventory(FvsData.YOUNG), Calibration.ON)
                .corrections()
                .get(Species.of("GF"));
        assertThat(ours.smallTreeHeight() - fvs.smallTreeHeight()).isCloseTo(Math.log(2), within(1e-12));
    }

    /** FVS now uses stem profiles; the gaps are those that an independent implementation of the older equations found. */
    @ParameterizedTest
    @CsvSource({
        "S248112,0,-1.5",
        "S248112,50,2.9",
        "S248112,100,5.0",
        "s16y2015c0302u01c79p085115,0,-17.2",
        "s16y2015c0302u01c79p085115,100,9.5"
    })
    void volumeDiffersFromFvsAsKnown(String id, int years, double gapPct) {
        GrowingStand stand = start(id, "base");
        stand.growTo(stand.year() + years, 10);
        double fvs =
                FvsData.results("summary", id, "base").get(years / 10).number("total_cuft") * Units.M3_HA_PER_FT3_ACRE;
        assertThat(100 * (stand.volumeM3PerHa() / fvs - 1)).isCloseTo(gapPct, within(0.06));
    }
}
