package org.tortrix.models.western;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;
import org.tortrix.forest.foliage.StandFoliage;
import org.tortrix.testkit.SideBySide;

/** Runs that are made together give the digits that each gives alone. */
class SideBySideTest {
    private static final Set<String> TABLES = Set.of("years", "deaths", "crowns");
    private static final WesternBudworm MODEL = new WesternBudworm();

    /** These change a lane's numbers and events, but not its neighbours. */
    private static final List<String> MILD = List.of(
            "initial: {eggs_per_ha: 1e4}",
            "initial: {eggs_per_ha: 8e7}",
            "weather: {warming_c: -4}",
            "weather: {warming_c: -9}\ninitial: {eggs_per_ha: 3e7}",
            "weather: {warming_c: -15}",
            "cones: [{}]",
            "treatments: [{type: insecticide, kill: 0.6, indicator_stand: B}]",
            "treatments: [{type: insecticide, on_date: 06-20, kill: 1}]",
            "treatments: [{type: insecticide, on_date: 12-01, kill: 1}]",
            "treatments: [{type: natural-enemies, birds: 50, ants: 20, parasites: 3}]",
            "parameters: {PARA1F.L4: 0.044, PARA1F.L5: 0.044}",
            "parameters: {PARA1F.L4: 1, PARA2M.L5: 0.3}",
            "parameters: {COLDT: 0, EXPMAX: 90, DEFMIN: 1}",
            "parameters: {routine_dispersal_share: 0.05, DISERT: -1e-4, TREQ: 150}");

    /** These need lanes of their own. */
    private static final List<String> APART = List.of(
            "initial: {eggs_per_ha: 0}",
            "treatments: [{type: insecticide, at_instar: 2, kill: {female: 0.2, male: 0.9}}]",
            "parameters: {PARA1F: 0.1}",
            "parameters: {PEMERG.8: 0, PEMERG.9: 0, PEMERG.10: 0}",
            "parameters: {dispersal_needs_food: true}",
            "parameters: {dispersal_needs_food: true, least_food_g_per_tree: 80}",
            "parameters: {dispersal_by_model_tree: true}",
            "parameters: {foliage_quality: true, FQUALS: 0.7}",
            "parameters: {stage_degree_days: 40}");

    @ParameterizedTest
    @ValueSource(strings = {"3.1", "3.0"})
    void whateverTheirStandsWeatherAndTreatments(String version) {
        Random random = new Random(1989);
        List<String> apart = new ArrayList<>(APART);
        apart.addAll(
                version.equals("3.1")
                        ? List.of("parameters: {weighted_dispersal: true}", "parameters: {non_host_passes: 4}")
                        : List.of("parameters: {NDISP: 4}"));
        List<RunRequest> runs = new ArrayList<>();
        for (int number = 1; number <= 90; number++) {
            List<String> choices = number % 3 == 0 ? apart : MILD;
            String keys = "variant: " + version + "\nyears: " + random.nextInt(2, 5) + "\n"
                    + choices.get(number / 3 % choices.size());
            Set<String> tables = number % 10 == 0 ? Set.of("years", "steps") : TABLES;
            runs.add(new RunRequest(
                    MODEL.prepare(SyntheticStands.setup(List.of(stand("A", random), stand("B", random)), keys)),
                    new Replicate(new RandomStreams(3, number), tables, false, 1)));
        }
        SideBySide.assertSameAsAlone(MODEL, runs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bear-gulch", "timber"})
    void inAnExample(String folder) {
        SideBySide.assertSameAsAlone(
                Scenario.read(Path.of("examples", folder, "scenario.yaml"), List.of(Setting.parse("replicates=4"))));
    }

    /** Four model trees of any hosts and sizes, so that unlike stands fill all lanes together. */
    private static StandFoliage stand(String id, Random random) {
        StandFoliage stand;
        do {
            stand = SyntheticStands.random(id, random, 0.3);
        } while (stand.hosts().size() != 4);
        return stand;
    }
}
