package org.tortrix.models.western.equations;

/** Degree-days, and the growth of shoots. */
public final class PhenologyEquations {
    private PhenologyEquations() {}

    /**
     * Sheehan 1989 eq. 9: DDNOW = (min(TMAX, BWHI) + TMIN) / 2 − BWLOW, in °C·days and never negative.
     * Sheehan 1989 eq. 10: DDAYH is the same for a host, with HOSTHI and HOSTLO.
     */
    public static double degreeDays(double tminC, double tmaxC, double lowerC, double upperC) {
        return Shares.atLeastNone((Math.min(tmaxC, upperC) + tminC) * 0.5 - lowerC);
    }

    /** Sheehan 1989 eq. 11: TOTLN = A1 / (1 + e^(A2 + A3 · HDDAY)) + A4, in mm. */
    public static double shootLengthMm(
            double a1Mm, double a2, double a3PerDegreeDay, double a4Mm, double hostDegreeDays) {
        return a1Mm / (1 + Exponential.of(a2 + a3PerDegreeDay * hostDegreeDays)) + a4Mm;
    }

    /** Sheehan 1989 eq. 12: ADDLN = TOTLN(s) − TOTLN(s − 1), in mm or as a share of GMAX. */
    public static double shootGrowth(double length, double lengthBefore) {
        return length - lengthBefore;
    }

    /** Sheehan 1989 eq. 13: PROPTF = ADDLN / GMAX, a share of the final length. */
    public static double shareOfShoot(double lengthMm, double finalMm) {
        return lengthMm / finalMm;
    }

    /** Sheehan 1989 eq. 14: ADDFOL = BUDS · BUDMAS · PROPTF, in grams per hectare. */
    public static double addedFoliageG(double buds, double budMassG, double grownShare) {
        return buds * budMassG * grownShare;
    }

    /** Sheehan 1989 eq. 15: PEXPAN = 100 · (TOTLN − GMIN) / (GMAX − GMIN), in percent. */
    public static double expansionPct(double lengthMm, double firstMm, double finalMm) {
        return 100 * ((lengthMm - firstMm) / (finalMm - firstMm));
    }
}
