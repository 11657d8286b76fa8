package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.ShootCurve;

/** Shoots lengthen with the hosts' degree-days, and the live buds add foliage in step (equations 11-15). */
final class ShootGrowth {
    private static final int CURVES = Host.COUNT * CrownLevels.THIRDS;

    private final ParameterValues values;
    private final SeasonCalendar calendar;
    /** By step, then host and crown third; worked out when a stand first needs them in a calendar. */
    private final double[][] lengthShare;

    private final double[][] expansionPct;
    private final boolean[] isKnown = new boolean[CURVES];

    ShootGrowth(ParameterValues values, LifeCycle life, SeasonCalendar calendar) {
        this.values = values;
        this.calendar = calendar;
        lengthShare = new double[life.seasonSteps()][];
        expansionPct = new double[life.seasonSteps()][];
        for (int step = 0; step < lengthShare.length; step++) {
            lengthShare[step] = new double[CURVES];
            expansionPct[step] = new double[CURVES];
        }
    }

    void calendarChanged() {
        Arrays.fill(isKnown, false);
    }

    void begin(Cell[] cells) {
        for (Cell cell : cells) {
            if (!isKnown[cell.hostThird]) {
                follow(cell.hostThird);
            }
        }
    }

    void grow(Cell[] cells, int step) {
        double[] share = lengthShare[step];
        double[] percent = expansionPct[step];
        for (Cell cell : cells) {
            growTo(cell, share[cell.hostThird]);
            cell.expansionPct = percent[cell.hostThird];
        }
    }

    /** After the last step the live buds add whatever growth remains. */
    static void finish(Cell[] cells) {
        for (Cell cell : cells) {
            growTo(cell, 1);
        }
    }

    /** Equations 12-14. */
    private static void growTo(Cell cell, double share) {
        double addedG = cell.liveBuds * cell.budMassG * (share - cell.lengthShare);
        cell.lengthShare = share;
        cell.newG += addedG;
        cell.grownG += addedG;
    }

    private void follow(int curve) {
        int host = curve / CrownLevels.THIRDS;
        ShootCurve shoot = ShootCurve.of(values, host, curve % CrownLevels.THIRDS);
        double firstMm = shoot.lengthMm(0);
        double[] degreeDays = calendar.hostDegreeDays(host);
        for (int step = 0; step < calendar.steps(); step++) {
            double lengthMm = shoot.lengthMm(degreeDays[step]);
            lengthShare[step][curve] = lengthMm > 0 ? lengthMm / shoot.finalMm() : 0;
            expansionPct[step][curve] = 100 * ((lengthMm - firstMm) / (shoot.finalMm() - firstMm));
        }
        isKnown[curve] = true;
    }
}
