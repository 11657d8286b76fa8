package org.tortrix.forest.damage;

import java.util.List;
import org.tortrix.core.parameter.Dimension;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.Bounds;

/** The original variant's mortality: Crookston's own construction, prompted by Alfaro et al. 1982 (BWEPDM). */
final class DefoliationMortality {
    private static final String SOURCE =
            "FVS budworm extension, the original equations that routine BWEPDM keeps disabled";
    private static final Dimension POWER = Dimension.of("term", "constant", "linear", "square");
    private static final double LARGEST_DBH_IN = 20;

    static final Parameter SCALE = Parameter.named("tree_mortality_scale")
            .about(
                    "Scale of the Weibull curve of ten-year mortality on five-year cumulative defoliation, as a polynomial in the tree's vigour")
            .bounds(Bounds.between(-1, 1))
            .by(POWER)
            .assumed(SOURCE)
            .value(0.00575, -0.00645, 0.0031);
    static final Parameter SHAPE = Parameter.named("tree_mortality_shape")
            .about("Shape of the curve of tree mortality, as a polynomial in the tree's vigour")
            .bounds(Bounds.between(0, 20))
            .by(POWER)
            .assumed(SOURCE)
            .value(2.27, 2.94, 1.84);
    static final Parameter MOST = Parameter.named("tree_mortality_max")
            .about(
                    "The most that defoliation kills of the thinnest trees in ten years; one point less for each inch of diameter up to 20")
            .bounds(Bounds.SHARE)
            .plausible(0.5, 1)
            .assumed(SOURCE)
            .value(0.98);
    static final List<Parameter> PARAMETERS = List.of(SCALE, SHAPE, MOST);

    private final double[] scale;
    private final double[] shape;
    private final double most;

    DefoliationMortality(ParameterValues values) {
        scale = values.all(SCALE);
        shape = values.all(SHAPE);
        most = values.get(MOST);
    }

    /** The share that dies in ten years. Suppression is the basal area in larger trees over the site's maximum. */
    double inTenYears(double dbhIn, double suppression, double cumulativeDefoliationPct) {
        double size = Math.min(dbhIn, LARGEST_DBH_IN);
        double vigour = Math.min(1, 0.02 * size + (0.5 + 0.03 * size) * (1 - Math.min(1, suppression)));
        double dose = Math.max(0, polynomial(scale, vigour)) * (cumulativeDefoliationPct + 1);
        return Math.max(0, most - 0.01 * size) * (1 - Math.exp(-Math.pow(dose, polynomial(shape, vigour))));
    }

    private static double polynomial(double[] terms, double x) {
        return terms[0] + x * (terms[1] + terms[2] * x);
    }
}
