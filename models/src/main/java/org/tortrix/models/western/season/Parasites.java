package org.tortrix.models.western.season;

/** One guild of parasites (table 26). Its rates are the observed overall ones, so no budworm hides from it. */
final class Parasites {
    private final Cause cause;
    private final double[] femaleShare;
    private final double[] maleShare;
    private final Population population;
    private final Ledger ledger;

    /** Takes the shares lost in a step, by stage. */
    Parasites(Cause cause, double[] femaleShare, double[] maleShare, Population population, Ledger ledger) {
        this.cause = cause;
        this.femaleShare = femaleShare;
        this.maleShare = maleShare;
        this.population = population;
        this.ledger = ledger;
    }

    void attack(double factor) {
        for (int i = 0; i < population.broods(); i++) {
            Brood brood = population.brood(i);
            double females = factor * femaleShare[brood.stage];
            double males = factor * maleShare[brood.stage];
            if (females + males > 0) {
                ledger.kill(cause, brood, Shares.atMostAll(females), Shares.atMostAll(males));
            }
        }
    }
}
