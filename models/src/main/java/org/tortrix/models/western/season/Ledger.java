package org.tortrix.models.western.season;

import java.util.Arrays;

/** The count of the dead, by cause, and by cell too where that is asked for. */
final class Ledger {
    private final double[] total = new double[Cause.ALL.size()];
    private double[][] byCell = {};
    private int cells;

    void begin(Crowns crowns, Detail detail) {
        cells = crowns.cells;
        Arrays.fill(total, 0);
        byCell = new double[detail == Detail.TOTALS ? 0 : cells][total.length];
    }

    void add(Cause cause, int cell, double dead) {
        total[cause.index()] += dead;
        if (byCell.length > 0) {
            byCell[cell][cause.index()] += dead;
        }
    }

    /** Notes that a share of the number in each cell died. */
    void add(Cause cause, double[] number, double[] share) {
        double dead = 0;
        for (int cell = 0; cell < cells; cell++) {
            dead += number[cell] * share[cell];
        }
        total[cause.index()] += dead;
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell][cause.index()] += number[cell] * share[cell];
        }
    }

    /** Kills the same shares of a brood in every cell. */
    void kill(Cause cause, Brood brood, double femaleShare, double maleShare) {
        double dead = brood.females * femaleShare + brood.males * maleShare;
        brood.females *= 1 - femaleShare;
        brood.males *= 1 - maleShare;
        total[cause.index()] += dead * brood.spreadSum;
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell][cause.index()] += dead * brood.spread[cell];
        }
    }

    Deaths deaths() {
        return new Deaths(total);
    }

    Deaths deaths(int cell) {
        return new Deaths(byCell[cell]);
    }
}
