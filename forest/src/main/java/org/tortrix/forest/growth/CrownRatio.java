package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;

/** The share of a tree's height that bears live crown, for one species in one habitat class. */
final class CrownRatio {
    /** Smaller trees have an equation of their own, and keep their crown ratio as they grow. */
    static final double LARGE_FROM_IN = 3;

    private static final double LEAST_ARGUMENT = 0.01;

    private final double constant;
    private final Term basalArea;
    private final Term competition;
    private final Term dbh;
    private final Term height;
    private final Term rank;
    private final double[] small;

    CrownRatio(String species, String habitatClass) {
        Coefficients.Row row = Tables.CROWN.row(species);
        constant = Tables.BY_HABITAT.row(species, habitatClass).number("crown_habitat");
        basalArea = Term.of(row, "ba");
        competition = Term.of(row, "ccf");
        dbh = Term.of(row, "d");
        height = Term.of(row, "h");
        rank = new Term(row.number("pct"), 0, row.number("lnpct"));
        small = row.numbers("small_0", "small_d", "small_h", "small_ba");
    }

    double ofLargeTreePct(double dbhIn, double heightFt, double percentile, Crowding crowding) {
        return 100
                * Math.exp(constant
                        + basalArea.at(crowding.basalAreaFt2())
                        + competition.at(crowding.crownCompetition())
                        + dbh.at(dbhIn)
                        + height.at(heightFt)
                        + rank.at(percentile));
    }

    int ofSmallTreePct(double dbhIn, double heightFt, Crowding crowding) {
        return limited(100
                        / (1
                                + Math.exp(small[0]
                                        + small[1] * dbhIn
                                        + small[2] * heightFt
                                        + small[3] * crowding.basalAreaFt2()))
                + 0.5);
    }

    /** A crown changes by at most a hundredth of itself in a year. */
    static int changed(int crownPct, double changePct, int years) {
        double most = 0.01 * crownPct * years;
        return limited(crownPct + Math.min(most, Math.max(-most, changePct)) + 0.50005);
    }

    /** Drops the fraction, and keeps the crown from 5 to 95 percent. */
    static int limited(double crownPct) {
        return Math.min(95, Math.max(5, (int) crownPct));
    }

    private record Term(double linear, double squared, double logarithmic) {
        static Term of(Coefficients.Row row, String name) {
            return new Term(row.number(name), row.number(name + "2"), row.number("ln" + name));
        }

        double at(double value) {
            double x = Math.max(value, LEAST_ARGUMENT);
            return x * (linear + squared * x) + (logarithmic == 0 ? 0 : logarithmic * Math.log(x));
        }
    }
}
