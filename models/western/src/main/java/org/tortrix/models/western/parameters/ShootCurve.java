package org.tortrix.models.western.parameters;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.equations.PhenologyEquations;

/** The growth of the shoots of one host and crown third (equations 11 and 15). */
public record ShootCurve(double a1Mm, double a2, double a3PerDegreeDay, double finalMm) {
    public static ShootCurve of(ParameterValues values, int host, int third) {
        return new ShootCurve(
                values.get(PhenologyParameters.SHOOT_A1, host, third),
                        values.get(PhenologyParameters.SHOOT_A2, host, third),
                values.get(PhenologyParameters.SHOOT_A3, host, third),
                        values.get(PhenologyParameters.SHOOT_A4, host, third));
    }

    /** TOTLN (equation 11). At zero degree-days it is GMIN. */
    public double lengthMm(double hostDegreeDays) {
        return PhenologyEquations.shootLengthMm(a1Mm, a2, a3PerDegreeDay, finalMm, hostDegreeDays);
    }

    /** PEXPAN (equation 15). */
    public double expansionPct(double hostDegreeDays) {
        return PhenologyEquations.expansionPct(lengthMm(hostDegreeDays), lengthMm(0), finalMm);
    }
}
