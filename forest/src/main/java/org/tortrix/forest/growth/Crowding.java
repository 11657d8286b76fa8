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

    /** Adds up the growth of records, some years into a ten-year period in which 1.5 percent of the trees die each year. */
    static final class Growing {
        private final int years;
        private final double survival;
        private double basalAreaFt2;
        private double crownCompetition;

        Growing(Crowding start, int years) {
            this.years = years;
            survival = Math.pow(0.985, years);
            basalAreaFt2 = start.basalAreaFt2;
            crownCompetition = start.crownCompetition;
        }

        void add(Tree tree, double fromDbhIn, double tenYearIncrementIn) {
            Allometry shape = tree.equations.shape();
            double toDbhIn = fromDbhIn + tenYearIncrementIn / shape.barkRatio;
            double weight = tree.treesPerAcre * survival * years / 10;
            basalAreaFt2 += weight * (Allometry.basalAreaFt2(toDbhIn) - Allometry.basalAreaFt2(fromDbhIn));
            crownCompetition += weight * (shape.crownCompetition(toDbhIn) - shape.crownCompetition(fromDbhIn));
        }

        /** For the smallest trees, whose diameter by then is known. */
        void addGrownTo(Tree tree, double dbhIn) {
            Allometry shape = tree.equations.shape();
            double survivors = tree.treesPerAcre * survival;
            basalAreaFt2 += survivors * (Allometry.basalAreaFt2(dbhIn) - tree.basalAreaFt2());
            crownCompetition +=
                    survivors * years / 10 * (shape.crownCompetition(dbhIn) - shape.crownCompetition(tree.dbhIn));
        }

        Crowding crowding() {
            return new Crowding(basalAreaFt2, crownCompetition);
        }
    }
}
