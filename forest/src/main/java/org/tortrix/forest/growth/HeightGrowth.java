package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;

/** The ten-year height growth of large trees, for one species in one habitat class. */
final class HeightGrowth {
    private final double constant;
    private final double logDbh;
    private final double heightSquared;
    private final double logIncrement;

    HeightGrowth(String species, String habitatClass) {
        Coefficients.Row row = Tables.SPECIES.row(species);
        Coefficients.Row habitat = Tables.HABITATS.row(habitatClass);
        constant = habitat.number("hg_habitat") + row.number("hg_species");
        logDbh = row.number("hg_lnd");
        heightSquared = habitat.number("hg_h2");
        logIncrement = habitat.number("hg_lndg");
    }

    double tenYearsFt(double dbhIn, double heightFt, double tenYearIncrementIn) {
        return 0.4809
                + Math.exp(constant
                        + logDbh * Math.log(dbhIn)
                        + 0.23315 * Math.log(heightFt)
                        + heightSquared * heightFt * heightFt
                        + logIncrement * Math.log(tenYearIncrementIn));
    }
}
