package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.Stage;

/** One guild of parasites (table 26). Its rates are the observed overall ones, so no budworm hides from it. */
final class Parasites {
    private final Cause cause;
    private final double[] usualFemaleShare;
    private final double[] usualMaleShare;
    private final Population population;
    private final Ledger ledger;
    /** In this season, by stage. */
    private final double[] femaleShare = new double[Axes.STAGE.size()];

    private final double[] maleShare = new double[Axes.STAGE.size()];
    private boolean killsLarvae;
    private boolean killsPupae;

    /** Takes the shares lost in a step, by stage. */
    Parasites(Cause cause, double[] usualFemaleShare, double[] usualMaleShare, Population population, Ledger ledger) {
        this.cause = cause;
        this.usualFemaleShare = usualFemaleShare;
        this.usualMaleShare = usualMaleShare;
        this.population = population;
        this.ledger = ledger;
    }

    void begin(double factor) {
        killsLarvae = false;
        for (int stage = 0; stage < femaleShare.length; stage++) {
            femaleShare[stage] = Shares.atMostAll(factor * usualFemaleShare[stage]);
            maleShare[stage] = Shares.atMostAll(factor * usualMaleShare[stage]);
            killsLarvae |= stage < Stage.INSTARS && kills(stage);
        }
        killsPupae = kills(Stage.PUPA.index());
    }

    void attack() {
        if (killsLarvae) {
            attack(population.larvae, population.larvalBroods);
        }
        if (killsPupae) {
            attack(population.pupae, population.pupalBroods);
        }
    }

    private void attack(Brood[] broods, int count) {
        for (int i = 0; i < count; i++) {
            Brood brood = broods[i];
            if (kills(brood.stage)) {
                ledger.kill(cause, brood, femaleShare[brood.stage], maleShare[brood.stage]);
            }
        }
    }

    private boolean kills(int stage) {
        return femaleShare[stage] + maleShare[stage] > 0;
    }
}
