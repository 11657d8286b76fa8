package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;
import org.tortrix.forest.inventory.InventoryTree;

/** The five-year height growth of small trees, and their diameter from their height, for one species on one site. */
final class SmallTreeEquation {
    /** The diameter of a tree that has just reached breast height. */
    final double leastDbhIn;
    /** From this diameter the large-tree equation holds alone. */
    final double largeFromIn;

    private final double blendFromIn;
    private final double constant;
    private final double logHeight;
    private final double competition;
    private final double larger;
    private final double dbhScale;
    private final double dbhPower;

    SmallTreeEquation(String species, GrowthSite site) {
        Coefficients.Row row = Tables.SMALL_TREE.row(species);
        constant = row.number("intercept")
                + Tables.BY_HABITAT.row(species, site.habitatClass()).number("small_habitat")
                + site.smallTreeLocation()
                + site.slope()
                        * (-0.10987 + 0.22157 * Math.cos(site.aspectRad()) - 0.12432 * Math.sin(site.aspectRad()));
        logHeight = row.number("lnh");
        competition = row.number("ccf");
        larger = row.number("bal");
        blendFromIn = row.number("blend_lo");
        largeFromIn = row.number("blend_hi");
        dbhScale = row.number("dh_a");
        dbhPower = row.number("dh_b");
        leastDbhIn = row.number("d_min");
    }

    double fiveYearsFt(double heightFt, double percentile, Crowding crowding, double correction) {
        return Math.exp(constant
                + logHeight * Math.log(heightFt)
                + competition * crowding.crownCompetition()
                + larger * crowding.hundredsFt2InLarger(percentile)
                + correction);
    }

    /** The weight of the large-tree equation. */
    double largeTreeWeight(double dbhIn) {
        return Math.min(1, Math.max(0, (dbhIn - blendFromIn) / (largeFromIn - blendFromIn)));
    }

    /** The diameter that goes with a height, before it is adjusted for crowding. */
    double dbhIn(double heightFt) {
        return heightFt > InventoryTree.BREAST_HEIGHT_FT ? dbhAboveBreastHeightIn(heightFt) : leastDbhIn;
    }

    double dbhAboveBreastHeightIn(double heightFt) {
        return dbhScale * Math.pow(heightFt - InventoryTree.BREAST_HEIGHT_FT, dbhPower);
    }
}
