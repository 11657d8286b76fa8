package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;

/** Ordinary mortality (Hamilton 1986), raised as the stand nears the most basal area that its site can carry. */
final class Mortality {
    private static final double SMALL_UP_TO_IN = 5;
    private static final double SELF_THINNING_POWER = 1.605;

    final double maxBasalAreaFt2;

    private final Potential large;
    private final Potential small;

    /** The given maximum is NaN where the habitat is to set it. */
    Mortality(GrowthSite site, double givenMaxBasalAreaFt2, Density atInventory) {
        Coefficients.Row row = Tables.MORTALITY_POTENTIAL.row(site.location(), site.habitatClass());
        large = new Potential(
                0.90 / row.number("pot_large"),
                (1 - Math.pow(1 + row.number("pot_large") / 20, -SELF_THINNING_POWER)) / 0.06821);
        small = new Potential(
                2.50 / row.number("pot_small"),
                (1 - Math.pow(1 + row.number("pot_small"), -SELF_THINNING_POWER)) / 0.86610);
        maxBasalAreaFt2 = Double.isNaN(givenMaxBasalAreaFt2) ? usualMaximum(site, atInventory) : givenMaxBasalAreaFt2;
    }

    /** The habitat's, unless the inventory shows that the site carries more. */
    private static double usualMaximum(GrowthSite site, Density density) {
        double ofHabitat = Tables.HABITATS.row(site.habitatClass()).number("ba_max");
        double perTree = 0.01354339 * Math.pow(density.quadraticMeanDbhIn(), SELF_THINNING_POWER);
        return density.treesPerAcre() * perTree > ofHabitat * 0.90 / 0.85
                ? (density.treesPerAcre() + 1) * perTree
                : ofHabitat;
    }

    /** Sets each record's share of deaths in the cycle. The trees must hold their ten-year increments. */
    void predict(Tree[] trees, Density density, int years, int pastYears, boolean isFirstCycle, double factor) {
        double basalArea = density.basalAreaFt2();
        double dbhSum = 0;
        double ifNoneDied = 0;
        for (Tree tree : trees) {
            dbhSum += tree.treesPerAcre * tree.dbhIn;
            ifNoneDied += tree.treesPerAcre
                    * Allometry.basalAreaFt2(tree.dbhIn + tree.tenYearIncrementIn / tree.equations.shape().barkRatio);
        }
        double allowed = basalArea + (1 - basalArea / maxBasalAreaFt2) * (ifNoneDied - basalArea);
        double crowdingRate = 1 - Math.pow(Math.max(allowed / ifNoneDied, 0.0001), 0.1);
        for (Tree tree : trees) {
            double dbhIn = Math.max(tree.dbhIn, 0.5);
            Potential potential = dbhIn > SMALL_UP_TO_IN ? large : small;
            double growth = potential.growthScale
                    * yearlyIncrementIn(tree, dbhIn, pastYears, isFirstCycle)
                    / tree.equations.shape().barkRatio;
            double logit = 2.76253
                    + 0.222310 * Math.sqrt(dbhIn)
                    - 0.0460508 * Math.sqrt(basalArea)
                    + 11.2007 * growth
                    - 0.554421 / dbhIn
                    + 0.246301 * tree.dbhIn * density.treesPerAcre() / dbhSum
                    + 6.07129 * growth / dbhIn
                    + tree.equations.mortalityTerm();
            double ownRate = potential.rateScale / (1 + Math.exp(Math.min(70, Math.max(-70, logit))));
            double standRate =
                    (basalArea * crowdingRate + Math.max(0, maxBasalAreaFt2 - basalArea) * ownRate) / maxBasalAreaFt2;
            tree.dyingShare = 1 - Math.pow(1 - Math.min(1, factor * Math.max(ownRate, standRate)), years);
        }
    }

    private static double yearlyIncrementIn(Tree tree, double dbhIn, int pastYears, boolean isFirstCycle) {
        if ((isFirstCycle || tree.pastIncrementIn == 0) && tree.tenYearIncrementIn > 0.5) {
            return tree.tenYearIncrementIn / 10;
        }
        double least = 0.05 * Math.min(1, (SMALL_UP_TO_IN - dbhIn) / 4);
        return Math.max(tree.pastIncrementIn / pastYears, least);
    }

    /** Growth is judged against what the site can give. */
    private record Potential(double growthScale, double rateScale) {}
}
