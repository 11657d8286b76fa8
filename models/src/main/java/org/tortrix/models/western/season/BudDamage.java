package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.BudParameters;

/** Feeding costs the growth that young shoots would still have made, and can kill buds outright (equations 25 and 26). */
final class BudDamage {
    private final double killExpansionPct;
    private final double killDefoliationPct;
    private final Foliage foliage;

    BudDamage(ParameterValues values, Foliage foliage) {
        killExpansionPct = values.get(BudParameters.KILL_EXPANSION);
        killDefoliationPct = values.get(BudParameters.KILL_DEFOLIATION);
        this.foliage = foliage;
    }

    void follow(double[] demandG) {
        for (int cell = 0; cell < foliage.cells; cell++) {
            double expansionPct = foliage.expansionPct[cell];
            // BUDDAM × BUDS.
            double damaged = demandG[cell] * (100 - expansionPct) / (100 * foliage.budMassG[cell]);
            foliage.liveBuds[cell] = damaged < foliage.liveBuds[cell] ? foliage.liveBuds[cell] - damaged : 0;
            if (expansionPct < killExpansionPct) {
                double excessPct = foliage.directDefoliationPct(cell) - killDefoliationPct;
                if (excessPct > 0) {
                    foliage.killBuds(cell, Shares.atMostAll((excessPct - (expansionPct - killExpansionPct)) / 100));
                }
            }
        }
    }
}
