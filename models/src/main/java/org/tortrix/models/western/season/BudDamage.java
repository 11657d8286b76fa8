package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.BudParameters;

/** Feeding costs the growth that young shoots would still have made, and can kill buds outright (equations 25 and 26). */
final class BudDamage {
    private static final double PER_PCT = 0.01;

    private final double killExpansionPct;
    private final double killDefoliationPct;

    BudDamage(ParameterValues values) {
        killExpansionPct = values.get(BudParameters.KILL_EXPANSION);
        killDefoliationPct = values.get(BudParameters.KILL_DEFOLIATION);
    }

    void follow(Cell[] cells) {
        for (Cell cell : cells) {
            // BUDDAM × BUDS.
            double damaged = cell.demandG * (100 - cell.expansionPct) * PER_PCT * cell.budsPerG;
            cell.liveBuds = damaged < cell.liveBuds ? cell.liveBuds - damaged : 0;
            if (cell.expansionPct < killExpansionPct) {
                double excessPct = cell.directDefoliationPct() - killDefoliationPct;
                if (excessPct > 0) {
                    cell.killBuds(Shares.atMostAll((excessPct - (cell.expansionPct - killExpansionPct)) * PER_PCT));
                }
            }
        }
    }
}
