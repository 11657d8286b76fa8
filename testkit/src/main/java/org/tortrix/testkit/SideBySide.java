package org.tortrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.ArrayList;
import java.util.List;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.result.Results;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;

/** Checks the promise of {@link Model#runAll}: runs made together give the tables and notes that each gives alone. */
public final class SideBySide {
    private SideBySide() {}

    /** Makes every replicate of every alternative in one call. */
    public static void assertSameAsAlone(Scenario scenario) {
        List<RunRequest> runs = new ArrayList<>();
        for (Alternative alternative : scenario.alternatives()) {
            for (int number = 1; number <= scenario.replicates(); number++) {
                runs.add(
                        alternative.request(new Replicate(scenario.random(number), scenario.tables(), number == 1, 1)));
            }
        }
        assertSameAsAlone(scenario.model(), runs);
    }

    public static void assertSameAsAlone(Model model, List<RunRequest> runs) {
        List<Results> together = model.runAll(runs);
        assertEquals(runs.size(), together.size(), "the number of results");
        for (int i = 0; i < runs.size(); i++) {
            Results alone = runs.get(i).simulation().run(runs.get(i).replicate());
            assertEquals(names(alone), names(together.get(i)), "the tables of run " + (i + 1));
            assertIterableEquals(rows(alone), rows(together.get(i)), "the rows of run " + (i + 1));
            assertEquals(alone.notes(), together.get(i).notes(), "the notes of run " + (i + 1));
        }
    }

    private static List<String> names(Results results) {
        return results.tables().stream().map(table -> table.spec().name()).toList();
    }

    private static List<String> rows(Results results) {
        return results.tables().stream()
                .flatMap(table ->
                        Runs.text(table).stream().map(row -> table.spec().name() + ": " + row))
                .toList();
    }
}
