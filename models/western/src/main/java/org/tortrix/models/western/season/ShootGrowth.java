package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.PhenologyEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.PhenologyParameters;

/** Shoots lengthen with the hosts' degree-days, and the live buds add foliage in step (equations 11-15). */
final class ShootGrowth extends InLanes {
    private final double[] a1Mm;
    private final double[] a2;
    private final double[] a3PerDegreeDay;
    private final double[] finalMm;
    private final CrownCells cells;

    /** By place, then step: HDDAY. */
    private final double[][] degreeDaysByStep = new double[lanes.length][];

    private final double[] degreeDays = array();
    /** GMIN and TOTLN. */
    private final double[] firstMm = array();

    private final double[] lengthMm = array();

    ShootGrowth(CrownCells cells) {
        super(cells.lanes);
        a1Mm = cells.byHostAndThird.byKind(PhenologyParameters.SHOOT_A1);
        a2 = cells.byHostAndThird.byKind(PhenologyParameters.SHOOT_A2);
        a3PerDegreeDay = cells.byHostAndThird.byKind(PhenologyParameters.SHOOT_A3);
        finalMm = cells.byHostAndThird.byKind(PhenologyParameters.SHOOT_A4);
        this.cells = cells;
    }

    void begin() {
        for (Lane lane : lanes.all) {
            for (int cell = 0; cell < lanes.cells; cell++) {
                degreeDaysByStep[lane.at(cell)] = lane.calendar.hostDegreeDays(lane.crowns.host[cell]);
            }
        }
        lengthen(Lanes.ZEROS);
        lanes.copy(firstMm, lengthMm);
    }

    void grow(int step) {
        readDegreeDays(step);
        lengthen(degreeDays);
        expand();
    }

    /** After the last step the live buds add whatever growth remains. */
    void finish(int at) {
        growTo(at, 1);
    }

    private void readDegreeDays(int step) {
        for (int at = 0; at < lanes.size; at++) {
            degreeDays[at] = degreeDaysByStep[at][step];
        }
    }

    private void lengthen(double[] hostDegreeDays) {
        for (int at = 0; at < lanes.size; at++) {
            lengthMm[at] = PhenologyEquations.shootLengthMm(
                    a1Mm[at], a2[at], a3PerDegreeDay[at], finalMm[at], hostDegreeDays[at]);
        }
    }

    private void expand() {
        for (int at = 0; at < lanes.size; at++) {
            double nowMm = lengthMm[at];
            double lastMm = finalMm[at];
            cells.expansionPct[at] = PhenologyEquations.expansionPct(nowMm, firstMm[at], lastMm);
            growTo(at, PhenologyEquations.shareOfShoot(Shares.atLeastNone(nowMm), lastMm));
        }
    }

    /** The live buds add the share of their mass by which shoots have lengthened. */
    private void growTo(int at, double share) {
        double grownShare = PhenologyEquations.shootGrowth(share, cells.lengthShare[at]);
        double addedG = PhenologyEquations.addedFoliageG(cells.liveBuds[at], cells.budMassG[at], grownShare);
        cells.lengthShare[at] = share;
        cells.newG[at] += addedG;
        cells.grownG[at] += addedG;
    }
}
