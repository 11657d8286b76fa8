package org.tortrix.terrain.format;

import java.util.Locale;

/**
 * A projection on a modern datum that a file spells out instead of naming. Angles are in degrees, and the false origin is
 * in the projection's own unit.
 *
 * @param method PROJ's name: {@code tmerc}, {@code lcc} or {@code aea}
 */
record ProjectionTerms(
        String method,
        double latitude,
        double longitude,
        double firstParallel,
        double secondParallel,
        double scale,
        double falseEast,
        double falseNorth,
        double unitM) {
    /** Of the ellipsoids GRS 80 and WGS 84. */
    static final double MODERN_AXIS_M = 6_378_137;

    static final String DEGREES = "+proj=longlat +ellps=GRS80";

    static ProjectionTerms utm(int northernZone, double unitM) {
        return new ProjectionTerms("tmerc", 0, 6.0 * northernZone - 183, 0, 0, 0.9996, 500_000 / unitM, 0, unitM);
    }

    /** Empty if the terms make no projection. */
    String definition() {
        boolean conic = !method.equals("tmerc");
        if (Math.abs(latitude) > 90
                || Math.max(Math.abs(firstParallel), Math.abs(secondParallel)) >= 90
                || !(unitM > 0)
                || (conic && (firstParallel == 0 || firstParallel * secondParallel <= 0))) {
            return "";
        }
        String shape = conic
                ? String.format(Locale.ROOT, "+lat_1=%.10f +lat_2=%.10f", firstParallel, secondParallel)
                : String.format(Locale.ROOT, "+k=%.10f", scale);
        return String.format(
                Locale.ROOT,
                "+proj=%s +lat_0=%.10f +lon_0=%.10f %s +x_0=%.4f +y_0=%.4f +to_meter=%.15f +ellps=GRS80",
                method,
                latitude,
                longitude,
                shape,
                falseEast * unitM,
                falseNorth * unitM,
                unitM);
    }
}
