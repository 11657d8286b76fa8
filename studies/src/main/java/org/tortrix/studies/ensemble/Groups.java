package org.tortrix.studies.ensemble;

import java.util.Set;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Simulation;

/** How many runs to make at once. */
public final class Groups {
    /** Tables on request can be large, and each run holds its own. */
    private static final int MOST_IN_DETAIL = 4;

    private Groups() {}

    /** For runs like this simulation's that fill these tables. */
    public static int size(Model model, Simulation simulation, Set<String> tables) {
        boolean isDetailed =
                model.tables().stream().anyMatch(table -> table.onRequest() && tables.contains(table.name()));
        return isDetailed ? Math.min(MOST_IN_DETAIL, simulation.runsAtOnce()) : simulation.runsAtOnce();
    }
}
