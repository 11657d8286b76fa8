package org.tortrix.forest.damage;

import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;

/**
 * The foliage missing from a crown's top and middle thirds, scored from 0 to 10. From these the FVS variant takes its
 * top-kill and mortality, by Marsden's regressions on Hostetler's plots in the Blue Mountains (BWEPDM). Dwarf mistletoe,
 * and a term for earlier top-kill that FVS rounds to nothing, are left out.
 */
public record MissingFoliage(int top, int middle) {
    /** Of a model tree, after feeding and before ageing. */
    public static MissingFoliage of(FoliageState foliage, int modelTree) {
        int top = CrownLevels.THIRDS * modelTree;
        return new MissingFoliage(score(foliage, top), score(foliage, top + 1));
    }

    private static int score(FoliageState foliage, int cell) {
        double sum = 0;
        for (int age = 0; age < Needles.AGES; age++) {
            sum += foliage.retained(age, cell);
        }
        return score(sum / Needles.AGES);
    }

    static int score(double shareLeft) {
        return 10 - (int) Math.floor(10 * shareLeft + 0.5);
    }

    double topKillShare(Host host, double elevationHundredsFt) {
        if (top == 0 || middle == 0) {
            return 0;
        }
        double e = elevationHundredsFt;
        double logit = host.isTrueFir()
                ? 21.8988 - 0.00714 * e + 6.99e-6 * e * e - 0.1363 * top + 0.2803 * middle - 0.0377 * top * middle
                : 17.7692 - 0.00535 * e + 5.22e-6 * e * e - 0.2036 * top + 0.1269 * middle - 0.0412 * top * middle;
        return 1 / (1 + Math.exp(logit));
    }

    /** The basal areas are sums over the records of the tree's plot, one tree of each; {@code lostTop} is a score. */
    double yearlyMortality(Host host, double elevationHundredsFt, double plotFt2, double plotHostFt2, int lostTop) {
        if (top == 0 || middle == 0) {
            return 0;
        }
        double e = elevationHundredsFt;
        double logit = host.isTrueFir()
                ? 46.2790
                        - 1.8081 * e
                        + 0.0193 * e * e
                        + 0.0055 * plotFt2
                        - 0.00808 * plotHostFt2
                        + 0.5745 * top
                        - 0.2405 * lostTop
                        - 0.0964 * top * middle
                : 57.7501
                        - 2.2821 * e
                        + 0.0243 * e * e
                        - 0.00793 * plotHostFt2
                        + 0.9287 * top
                        - 0.2233 * lostTop
                        - 0.1318 * top * middle;
        return 1 / (1 + Math.exp(logit));
    }
}
