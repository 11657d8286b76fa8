package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;

/** The ten-year diameter growth of large trees (Wykoff 1990), for one species on one site. */
final class DiameterGrowth {
    private static final double LEAST_LOG_GROWTH = -9.21;

    /** The variance among stands of the correction that calibration finds. */
    final double priorVariance;

    private final double constant;
    private final double logDbh;
    private final double dbhSquared;
    private final double crown;
    private final double crownSquared;
    private final double larger;
    private final double largerByDbh;
    private final double competition;

    DiameterGrowth(String species, GrowthSite site) {
        Coefficients.Row row = Tables.DIAMETER_GROWTH.row(species);
        Coefficients.Row habitat = Tables.BY_HABITAT.row(species, site.habitatClass());
        Coefficients.Row location = Tables.BY_LOCATION.row(species, site.location());
        double elevation = site.elevationHundredsFt();
        double exposure = row.number("slope")
                + row.number("slope_sin") * Math.sin(site.aspectRad())
                + row.number("slope_cos") * Math.cos(site.aspectRad());
        constant = habitat.number("dg_habitat")
                + location.number("dg_location")
                + elevation * (row.number("elev") + row.number("elev2") * elevation)
                + site.slope() * (exposure + row.number("slope2") * site.slope());
        logDbh = row.number("lnd");
        dbhSquared = location.number("dg_d2");
        crown = row.number("cr");
        crownSquared = row.number("cr2");
        larger = row.number("bal");
        largerByDbh = row.number("bal_lnd");
        competition = habitat.number("dg_ccf");
        priorVariance = row.number("prior_var");
    }

    /** The logarithm of the change in squared inside-bark diameter, before calibration. */
    double logSquaredGrowth(double dbhIn, int crownPct, double percentile, Crowding crowding) {
        double crownRatio = crownPct / 100.0;
        double inLarger = crowding.hundredsFt2InLarger(percentile);
        return constant
                + logDbh * Math.log(dbhIn)
                + dbhSquared * dbhIn * dbhIn
                + crownRatio * (crown + crownSquared * crownRatio)
                + inLarger * (larger + largerByDbh / Math.log(dbhIn + 1))
                + competition * crowding.crownCompetition() / 100;
    }

    static double squaredGrowth(double logSquaredGrowth) {
        return Math.exp(Math.max(logSquaredGrowth, LEAST_LOG_GROWTH));
    }
}
