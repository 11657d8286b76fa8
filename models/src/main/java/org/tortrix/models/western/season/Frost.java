package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.PhenologyParameters;

/** A night below COLDT kills larvae, pupae and buds. Miners, unemerged larvae and reproductive buds are spared. */
final class Frost {
    private final double budwormLoss;
    private final double[] budLoss;
    private final Population population;
    private final Ledger ledger;

    Frost(ParameterValues values, Population population, Ledger ledger) {
        budwormLoss = values.get(PhenologyParameters.FROST_BUDWORM_LOSS);
        budLoss = values.all(PhenologyParameters.FROST_BUD_LOSS);
        this.population = population;
        this.ledger = ledger;
    }

    void strike(Cell[] cells, int nights) {
        for (int night = 0; night < nights; night++) {
            strike(cells);
        }
    }

    private void strike(Cell[] cells) {
        for (Cell cell : cells) {
            cell.killBuds(budLoss[cell.host]);
        }
        for (int i = 0; i < population.broods(); i++) {
            ledger.kill(Cause.FROST, population.brood(i), budwormLoss, budwormLoss);
        }
    }
}
