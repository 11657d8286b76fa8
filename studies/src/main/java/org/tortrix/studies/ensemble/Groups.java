package org.tortrix.studies.ensemble;

import java.util.Set;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Simulation;

/** How many runs to make at once. */
public final class Groups {
    /** Tables on request can be large, and each run holds its own. */
    private static final int MOST_IN_DETAIL = 4;

    /** Runs with different parameters do not all fit side by side, so it takes more of them to find some that do. */
    private static final int MORE_FOR_POINTS = 4;

    private Groups() {}

    /** For runs like this simulation's that fill these tables. */
    public static int size(Model model, Simulation simulation, Set<String> tables) {
        return isDetailed(model, tables) ? Math.min(MOST_IN_DETAIL, simulation.runsAtOnce()) : simulation.runsAtOnce();
    }

    /** The same for the points of a study. */
    public static int ofPoints(Model model, Simulation simulation, Set<String> tables) {
        int size = size(model, simulation, tables);
        return size == 1 || isDetailed(model, tables) ? size : MORE_FOR_POINTS * size;
    }

    private static boolean isDetailed(Model model, Set<String> tables) {
        return model.tables().stream().anyMatch(table -> table.onRequest() && tables.contains(table.name()));
    }
}
