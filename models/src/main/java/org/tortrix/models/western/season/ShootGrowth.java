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
    private final Foliage foliage;
    /** By host and crown third, then step; worked out when a stand first needs them in a calendar. */
    private final double[][] lengthShare = new double[CURVES][];

    private final double[][] expansionPct = new double[CURVES][];
    private final boolean[] isKnown = new boolean[CURVES];
    private final int mostSteps;

    ShootGrowth(ParameterValues values, LifeCycle life, SeasonCalendar calendar, Foliage foliage) {
        this.values = values;
        this.calendar = calendar;
        this.foliage = foliage;
        mostSteps = life.seasonSteps();
    }

    void calendarChanged() {
        Arrays.fill(isKnown, false);
    }

    void begin(Crowns crowns) {
        for (int curve : crowns.hostThird) {
            if (!isKnown[curve]) {
                follow(curve);
            }
        }
    }

    void grow(Crowns crowns, int step) {
        for (int cell = 0; cell < crowns.cells; cell++) {
            int curve = crowns.hostThird[cell];
            growTo(cell, lengthShare[curve][step]);
            foliage.expansionPct[cell] = expansionPct[curve][step];
        }
    }

    /** After the last step the live buds add whatever growth remains. */
    void finish() {
        for (int cell = 0; cell < foliage.cells; cell++) {
            growTo(cell, 1);
        }
    }

    /** Equations 12-14. */
    private void growTo(int cell, double share) {
        double addedG = foliage.liveBuds[cell] * foliage.budMassG[cell] * (share - foliage.lengthShare[cell]);
        foliage.lengthShare[cell] = share;
        foliage.newG[cell] += addedG;
        foliage.grownG[cell] += addedG;
    }

    private void follow(int curve) {
        int host = curve / CrownLevels.THIRDS;
        ShootCurve shoot = ShootCurve.of(values, host, curve % CrownLevels.THIRDS);
        if (lengthShare[curve] == null) {
            lengthShare[curve] = new double[mostSteps];
            expansionPct[curve] = new double[mostSteps];
        }
        double firstMm = shoot.lengthMm(0);
        for (int step = 0; step < calendar.steps(); step++) {
            double lengthMm = shoot.lengthMm(calendar.hostDegreeDays(host, step));
            lengthShare[curve][step] = lengthMm > 0 ? lengthMm / shoot.finalMm() : 0;
            expansionPct[curve][step] = 100 * ((lengthMm - firstMm) / (shoot.finalMm() - firstMm));
        }
        isKnown[curve] = true;
    }
}
