package org.tortrix.models.western.season;

import java.util.Arrays;

/** The count of the dead: those of whole broods, which it keeps, and those of each {@link Cell#dead}. */
final class Ledger {
    private final Cells cells;
    private final double[] ofBroods = new double[Cause.ALL.size()];
    /** The same by cell, where that is asked for. */
    private double[][] ofBroodsByCell = {};

    Ledger(Cells cells) {
        this.cells = cells;
    }

    void begin(Detail detail) {
        Arrays.fill(ofBroods, 0);
        ofBroodsByCell = new double[detail == Detail.TOTALS ? 0 : cells.all.length][ofBroods.length];
    }

    /** Kills the same shares of a brood in every cell. */
    void kill(Cause cause, Brood brood, double femaleShare, double maleShare) {
        double dead = brood.females * femaleShare + brood.males * maleShare;
        brood.females *= 1 - femaleShare;
        brood.males *= 1 - maleShare;
        ofBroods[cause.index()] += dead * brood.spreadSum;
        if (ofBroodsByCell.length > 0) {
            divide(cause, brood, dead);
        }
    }

    Deaths deaths() {
        double[] dead = ofBroods.clone();
        for (Cell cell : cells.all) {
            addTo(dead, cell);
        }
        return new Deaths(dead);
    }

    Deaths deaths(Cell cell) {
        double[] dead = ofBroodsByCell[cell.index].clone();
        addTo(dead, cell);
        return new Deaths(dead);
    }

    private void divide(Cause cause, Brood brood, double deadPerUnit) {
        for (int cell = 0; cell < ofBroodsByCell.length; cell++) {
            ofBroodsByCell[cell][cause.index()] += deadPerUnit * brood.spread[cell];
        }
    }

    private static void addTo(double[] dead, Cell cell) {
        for (int cause = 0; cause < dead.length; cause++) {
            dead[cause] += cell.dead[cause];
        }
    }
}
