package org.tortrix.forest.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tortrix.core.math.Units;
import org.tortrix.core.result.Note;
import org.tortrix.forest.Coefficients;
import org.tortrix.forest.Synthetic;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.inventory.SiteDescription;
import org.tortrix.forest.inventory.Species;

class ManagementTest {
    private static final Set<Species> FIRS = Set.of(Species.of("DF"), Species.of("GF"));

    private static GrowingStand stand() {
        return Synthetic.stand(
                Synthetic.tree("DF", 100, 4, 25, 50),
                Synthetic.tree("GF", 100, 8, 45, 50),
                Synthetic.tree("PP", 50, 10, 55, 50),
                Synthetic.tree("DF", 40, 16, 80, 50));
    }

    private static double[] left(Thinning thinning) {
        GrowingStand stand = stand();
        List<Tree> records = List.copyOf(stand.trees());
        stand.startCycle(10, List.of(thinning), (tree, felled) -> {});
        return records.stream().mapToDouble(Tree::treesPerAcre).toArray();
    }

    @Test
    void onlyTheChosenSpeciesAndDiametersAreCountedAndCut() {
        assertThat(left(new Thinning(Thinning.From.BELOW, Thinning.Measure.TREES, 90, 1, 0, 99, FIRS)))
                .containsExactly(0, 50, 50, 40);
        assertThat(left(new Thinning(
                        Thinning.From.ABOVE, Thinning.Measure.TREES, 120, 1, 8, 16, Set.copyOf(Species.ALL))))
                .containsExactly(100, 100, 20, 40);
        assertThat(left(Thinning.to(Thinning.From.ABOVE, Thinning.Measure.BASAL_AREA, 500)))
                .containsExactly(100, 100, 50, 40);
    }

    @Test
    void efficiencyLimitsWhatIsTakenOfEachRecord() {
        assertThat(left(new Thinning(
                        Thinning.From.BELOW, Thinning.Measure.TREES, 180, 0.5, 0, 99, Set.copyOf(Species.ALL))))
                .containsExactly(50, 50, 40, 40);
        assertThat(left(new Thinning(Thinning.From.BELOW, Thinning.Measure.TREES, 0, 0.75, 0, 99, FIRS)))
                .containsExactly(25, 25, 50, 10);
    }

    @Test
    void aClearCutIsReplantedAndGrowsAgain() {
        GrowingStand stand = stand();
        double[] cutFt3 = new double[1];
        double standingM3 = stand.volumeM3PerHa();
        stand.startCycle(
                10,
                List.of(
                        Thinning.to(Thinning.From.BELOW, Thinning.Measure.TREES, 0),
                        new Planting(Species.of("WL"), 400, 1)),
                (tree, felled) -> cutFt3[0] += felled * tree.volumeFt3());
        assertThat(cutFt3[0] * Units.M3_HA_PER_FT3_ACRE).isCloseTo(standingM3, within(1e-9));
        assertThat(stand.density().treesPerAcre()).isEqualTo(400);
        stand.endCycle();
        stand.growTo(2060, 10);
        assertThat(stand.trees())
                .allMatch(tree -> tree.species().code().equals("WL") && tree.size() == SizeClass.LARGE);
    }

    /** By hand: 500 trees of 10 in give q = 0.01354339 * 10^1.605 = 0.54541, and 272.7 exceeds 140 * 0.90 / 0.85. */
    @Test
    void aVeryDenseInventoryRaisesTheMaximumBasalArea() {
        SiteDescription dry = new SiteDescription(2000, "130", "", 4000, 0, 0, Double.NaN, Double.NaN, Double.NaN, "");
        assertThat(Synthetic.stand(dry, List.of(Synthetic.tree("PP", 500, 10, 50, 40)))
                        .maxBasalAreaFt2PerAcre())
                .isCloseTo(273.25, within(0.01));
        assertThat(Synthetic.stand(dry, List.of(Synthetic.tree("PP", 270, 10, 50, 40)))
                        .maxBasalAreaFt2PerAcre())
                .isEqualTo(140);
    }

    @Test
    void everySpeciesHasEquationsForEveryHabitatAndLocation() {
        for (Coefficients.Row location : Tables.LOCATIONS.rows()) {
            for (Coefficients.Row habitat : Tables.HABITATS.rows()) {
                assertThat(Tables.MORTALITY_POTENTIAL.find(location.text("location"), habitat.text("habitat")))
                        .isPresent();
            }
            Species.ALL.forEach(
                    species -> assertThat(Tables.BY_LOCATION.find(species.growsAs(), location.text("location")))
                            .isPresent());
        }
        for (Coefficients.Row code : Tables.HABITAT_CODES.rows()) {
            Species.ALL.forEach(species -> assertThat(Tables.BY_HABITAT.find(species.growsAs(), code.text("habitat")))
                    .isPresent());
        }
    }

    private static GrowthSite site(String habitat, String location, double latitude) {
        return GrowthSite.of(
                "7", new SiteDescription(2000, habitat, location, 4000, 0, 0, Double.NaN, latitude, Double.NaN, ""));
    }

    @Test
    void substitutesAndForeignSitesAreReported() {
        GrowthSite known = site("chs711", "Lolo National Forest", 47);
        assertThat(known.habitatClass() + " " + known.location()).isEqualTo("690 116");
        assertThat(known.notes()).isEmpty();
        assertThat(site("CWG112", "604", 44).notes())
                .extracting(Note::text)
                .satisfiesExactly(
                        habitat -> assertThat(habitat).contains("\"CWG112\"", "260"),
                        location -> assertThat(location).contains("\"604\"", "118", GrowthSite.REGION));
        assertThat(site("520", "116", 35).notes())
                .singleElement()
                .matches(note -> note.isWarning() && note.text().contains("outside"));
    }
}
