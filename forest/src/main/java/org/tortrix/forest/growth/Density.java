package org.tortrix.forest.growth;

/**
 * The measures of a stand, per stockable acre.
 *
 * @param quadraticMeanDbhIn the diameter of the tree of mean basal area
 * @param topHeightFt the mean height of the 40 thickest trees on an acre
 */
public record Density(
        double treesPerAcre,
        double basalAreaFt2,
        double crownCompetition,
        double quadraticMeanDbhIn,
        double topHeightFt) {
    private static final double TOP_TREES_PER_ACRE = 40;

    /** Measures the stand, and gives each tree its percentile. The order is that of {@link Ranking}. */
    static Density rank(Tree[] trees, int[] thickestFirst) {
        double count = 0;
        double basalArea = 0;
        double competition = 0;
        double topHeights = 0;
        for (int place : thickestFirst) {
            Tree tree = trees[place];
            topHeights += tree.heightFt * Math.max(0, Math.min(tree.treesPerAcre, TOP_TREES_PER_ACRE - count));
            count += tree.treesPerAcre;
            basalArea += tree.basalAreaFt2PerAcre();
            competition += tree.treesPerAcre * tree.equations.shape().crownCompetition(tree.dbhIn);
        }
        if (basalArea <= 0) {
            return new Density(0, 0, 0, 0, 0);
        }
        double inLarger = 0;
        for (int place : thickestFirst) {
            Tree tree = trees[place];
            tree.percentile = Math.max(0, 100 * (1 - inLarger / basalArea));
            inLarger += tree.basalAreaFt2PerAcre();
        }
        return new Density(
                count,
                basalArea,
                competition,
                Math.sqrt(basalArea / Allometry.FT2_PER_INCH2 / count),
                topHeights / Math.min(count, TOP_TREES_PER_ACRE));
    }

    Crowding crowding() {
        return new Crowding(basalAreaFt2, crownCompetition);
    }
}
