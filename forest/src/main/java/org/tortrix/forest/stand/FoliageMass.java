package org.tortrix.forest.stand;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tortrix.forest.Coefficients;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.Tree;
import org.tortrix.forest.inventory.Species;

/** The dry foliage of one tree (Moeur 1981, as in the FVS budworm extension, routine BWEBMS). */
final class FoliageMass {
    private static final double GRAMS_PER_POUND = 453.6;
    private static final double LARGE_FROM_IN = 3.5;
    private static final Map<String, FoliageMass> BY_EQUATION =
            Coefficients.load(FoliageMass.class, "foliage_mass.csv").rows().stream()
                    .collect(Collectors.toUnmodifiableMap(row -> row.text("equation"), FoliageMass::new));

    private final double largeIntercept;
    private final double smallIntercept;
    private final double smallCrownPower;

    private FoliageMass(Coefficients.Row row) {
        largeIntercept = row.number("large_intercept");
        smallIntercept = row.number("small_intercept");
        smallCrownPower = row.number("small_crown_power");
    }

    static FoliageMass of(Species species) {
        return Objects.requireNonNull(BY_EQUATION.get(species.foliageEquation()));
    }

    /** Whether the foliage of a tree depends on its growth. */
    static boolean needsGrowth(Tree tree) {
        return tree.dbhIn() >= LARGE_FROM_IN;
    }

    /** Of a tree at the start of a cycle, with the increment that is predicted for it before any damage. */
    static double grams(Tree tree, double incrementIn, int cycleYears, Density density) {
        double yearlyGrowthIn2 = incrementIn * (2 * tree.dbhIn() + incrementIn) / cycleYears;
        return GRAMS_PER_POUND
                * of(tree.species())
                        .pounds(
                                tree.dbhIn(),
                                tree.heightFt(),
                                tree.crownPct(),
                                yearlyGrowthIn2,
                                density.treesPerAcre(),
                                density.quadraticMeanDbhIn());
    }

    double pounds(
            double dbhIn,
            double heightFt,
            int crownPct,
            double yearlyGrowthIn2,
            double treesPerAcre,
            double meanDbhIn) {
        double logCrownFt = Math.log(heightFt * crownPct / 100);
        if (dbhIn < LARGE_FROM_IN) {
            return 1.13178
                    * Math.exp(smallIntercept
                            + smallCrownPower * logCrownFt
                            + 0.40350 * Math.log(heightFt)
                            - 0.12975 * Math.log(treesPerAcre));
        }
        return Math.exp(largeIntercept
                + 1.468547 * Math.log(dbhIn)
                + 0.308847 * Math.log(yearlyGrowthIn2)
                - 1.077047 * Math.log(heightFt)
                + 0.690825 * logCrownFt
                - 0.142096 * Math.log(treesPerAcre)
                + 0.399244 * Math.log(dbhIn / meanDbhIn));
    }
}
