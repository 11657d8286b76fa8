package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.BudEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.BudParameters;

/** Feeding costs the growth that young shoots would still have made, and can kill buds outright (equations 25 and 26). */
final class BudDamage extends InLanes {

    private final double[] killExpansionPct;
    private final double[] killDefoliationPct;
    private final CrownCells cells;
    private final double[] killedShare = array();

    /** Shoots never shrink, so this turns false once in a season. */
    private boolean anyYoung;

    BudDamage(CrownCells cells) {
        super(cells.lanes);
        killExpansionPct = cells.byHost.of(BudParameters.KILL_EXPANSION);
        killDefoliationPct = cells.byHost.of(BudParameters.KILL_DEFOLIATION);
        this.cells = cells;
    }

    void begin() {
        anyYoung = true;
    }

    void follow(boolean anyFed) {
        if (anyFed) {
            damage();
        }
        anyYoung = anyYoung && isAnyYoung();
        if (anyYoung) {
            findKilled();
            cells.killBuds(killedShare);
        }
    }

    private boolean isAnyYoung() {
        for (int at = 0; at < lanes.size; at++) {
            if (cells.expansionPct[at] < killExpansionPct[at]) {
                return true;
            }
        }
        return false;
    }

    private void damage() {
        for (int at = 0; at < lanes.size; at++) {
            double damaged = BudEquations.damagedBuds(cells.demandG[at], cells.expansionPct[at], cells.budMassG[at]);
            cells.liveBuds[at] = Shares.atLeastNone(cells.liveBuds[at] - damaged);
        }
    }

    private void findKilled() {
        for (int at = 0; at < lanes.size; at++) {
            killedShare[at] = BudEquations.killedShare(
                    cells.directDefoliationPct(at),
                    killDefoliationPct[at],
                    cells.expansionPct[at],
                    killExpansionPct[at]);
        }
    }
}
