package org.tortrix.core.scenario;

import java.util.List;
import java.util.Set;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.result.TableSpec;

/** Adds up the memory that a scenario's tables will take, so that one which cannot fit is refused before it runs. */
final class Footprint {
    private static final double BYTES_IN_A_MB = 1 << 20;
    /** Tables are copied as they grow, and again as they are written. */
    private static final double SHARE_FOR_TABLES = 0.5;

    private Footprint() {}

    /** The first replicate of every alternative is held until the report is drawn. */
    static void check(Scenario scenario, List<Simulation> simulations, long memoryBytes) {
        Set<String> wanted = scenario.tables();
        double bytes = 0;
        double siteYears = 0;
        for (Simulation simulation : simulations) {
            double rows =
                    (double) simulation.sites().size() * simulation.years().count();
            siteYears += rows;
            for (TableSpec table : scenario.model().tables()) {
                if (wanted.contains(table.name())) {
                    bytes += rows
                            * simulation.rowsPerSiteYear(table)
                            * Double.BYTES
                            * (table.columns().size() + 1);
                }
            }
        }
        if (bytes > SHARE_FOR_TABLES * memoryBytes) {
            throw new InputException(
                    Place.of(scenario.written().place().source()),
                    "its " + Numbers.brief(siteYears) + " site-years (alternatives x sites x years) need at least "
                            + Numbers.brief(bytes / SHARE_FOR_TABLES / BYTES_IN_A_MB)
                            + " MB of memory, and Java was given "
                            + Numbers.brief(memoryBytes / BYTES_IN_A_MB)
                            + " MB; ask for fewer years, sites, alternatives or outputs, or allow more, as with JAVA_OPTS=-Xmx8g");
        }
    }
}
