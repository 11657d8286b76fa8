package org.tortrix.studies.ensemble;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.result.Table;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;

/**
 * The replicates of one alternative; a task's number is its replicate's.
 *
 * @param kept the last replicate whose tables the report needs
 */
record ReplicateJob(int alternative, Set<String> tables, int kept) implements Job<ReplicateJob.Done> {
    /** What comes back from one replicate. */
    record Done(List<TableRows> rows, List<Table> keptTables, List<Note> notes) implements Serializable {}

    @Override
    public Done run(Scenario scenario, long index, int threads) {
        return finish(scenario, simulate(scenario, (int) index, threads), (int) index);
    }

    Results simulate(Scenario scenario, int replicate, int threads) {
        Alternative chosen = scenario.alternatives().get(alternative);
        try {
            return chosen.run(new Replicate(scenario.random(replicate), tables, replicate == 1, threads));
        } catch (RunFailure e) {
            throw new RunFailure(
                    "alternative " + chosen.name() + ", replicate " + replicate + ": " + e.getMessage(), e);
        }
    }

    Done finish(Scenario scenario, Results results, int replicate) {
        String name = scenario.alternatives().get(alternative).name();
        List<TableRows> rows = new ArrayList<>();
        for (Table table : results.tables()) {
            if (tables.contains(table.spec().name())) {
                rows.add(TableRows.of(table, name, replicate));
            }
        }
        return new Done(rows, replicate <= kept ? results.tables() : List.of(), results.notes());
    }
}
