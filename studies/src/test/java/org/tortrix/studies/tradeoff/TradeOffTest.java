package org.tortrix.studies.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.FormulaModel;
import org.tortrix.studies.Studies;
import org.tortrix.studies.experiment.StudyResult;

class TradeOffTest {
    private static StudyResult run(Scenario scenario) {
        return Studies.run(
                scenario,
                new TradeOff(
                        scenario,
                        new TradeOff.Request(
                                List.of("input=0..3", "x1=0..10"),
                                "z",
                                Optional.empty(),
                                Optional.empty(),
                                OptionalInt.of(256))));
    }

    private static List<NamedCsvRecord> plans(StudyResult result) {
        return Studies.rows(result, "trade-off.csv").stream()
                .filter(row -> row.getField("plan").startsWith("plan"))
                .toList();
    }

    @Test
    void theCurveFollowsTheKnownLeastDamageAtEachCost() {
        // The cost is the input squared, and the timing x1 is best at 4, where the damage is 100 exp(-input).
        StudyResult result = run(FormulaModel.scenario(
                "input: 0", cell -> 100 * Math.exp(-cell.input() / (1 + Math.pow((cell.x()[0] - 4) / 2, 2)))));
        List<NamedCsvRecord> plans = plans(result);
        assertThat(plans).hasSize(12);
        for (NamedCsvRecord plan : plans) {
            double least = 100 * Math.exp(-Math.sqrt(Studies.number(plan, "cost")));
            assertThat(Studies.number(plan, "damage")).isBetween(least - 1e-9, least + 3);
            assertThat(Studies.number(plan, "damage_change"))
                    .isCloseTo(Studies.number(plan, "damage") - 100, within(1e-9));
        }
        assertThat(Studies.number(plans.get(0), "cost")).isLessThan(0.1);
        assertThat(Studies.number(plans.get(11), "cost")).isGreaterThan(8);
    }

    @Test
    void theBestPlansAreScoredOnReplicatesThatDidNotChooseThem() {
        StudyResult result = run(FormulaModel.scenario(
                "replicates: 2", cell -> 100 * cell.random().replicate() - cell.input()));
        assertThat(plans(result))
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(Studies.number(plan, "damage"))
                        .isCloseTo(350 - Studies.number(plan, "input"), within(1e-9)));
    }
}
