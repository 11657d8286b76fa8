package org.tortrix.forest.growth;

/** The two measures of a stand's density that trees respond to, per stockable acre. */
record Crowding(double basalAreaFt2, double crownCompetition) {
    static final Crowding NONE = new Crowding(0, 0);

    /** The basal area in trees larger than one of this percentile (BAL). */
    double hundredsFt2InLarger(double percentile) {
        return (1 - percentile / 100) * basalAreaFt2 / 100;
    }

    Crowding plus(double moreBasalAreaFt2, double moreCompetition) {
        return new Crowding(basalAreaFt2 + moreBasalAreaFt2, crownCompetition + moreCompetition);
    }

    /**
     * With one record's growth added, some years into a ten-year period in which 1.5 percent of its trees die each year.
     */
    Crowding withGrowth(Tree tree, double fromDbhIn, double tenYearIncrementIn, int years) {
        Allometry shape = tree.equations.shape();
        double toDbhIn = fromDbhIn + tenYearIncrementIn / shape.barkRatio;
        double weight = survivors(tree, years) * years / 10;
        return plus(
                weight * (Allometry.basalAreaFt2(toDbhIn) - Allometry.basalAreaFt2(fromDbhIn)),
                weight * (shape.crownCompetition(toDbhIn) - shape.crownCompetition(fromDbhIn)));
    }

    static double survivors(Tree tree, int years) {
        return tree.treesPerAcre * Math.pow(0.985, years);
    }
}
