package org.tortrix.forest.growth;

import java.util.List;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.Bounds;

/** Multipliers on the fitted equations, for a stand known to differ from them or to test how much that matters. */
public record GrowthFactors(double diameter, double height, double mortality) {
    public static final GrowthFactors NONE = new GrowthFactors(1, 1, 1);

    private static final String SOURCE = "1 leaves the equations of FVS (Inland Empire variant, FS2025.1) as fitted";
    private static final Parameter DIAMETER = Parameter.named("tree_diameter_growth_factor")
            .about("Multiplies the growth in squared diameter of trees from 7.6 cm (3 in) up")
            .bounds(Bounds.between(0.1, 5))
            .plausible(0.7, 1.3)
            .assumed(SOURCE)
            .value(1);
    private static final Parameter HEIGHT = Parameter.named("tree_height_growth_factor")
            .about("Multiplies the height growth of all trees")
            .bounds(Bounds.between(0.1, 3))
            .plausible(0.7, 1.3)
            .assumed(SOURCE)
            .value(1);
    private static final Parameter MORTALITY = Parameter.named("tree_mortality_factor")
            .about("Multiplies the yearly rate of ordinary tree mortality")
            .bounds(Bounds.between(0, 10))
            .plausible(0.5, 2)
            .assumed(SOURCE)
            .value(1);

    public static final List<Parameter> PARAMETERS = List.of(DIAMETER, HEIGHT, MORTALITY);

    public static GrowthFactors of(ParameterValues values) {
        return new GrowthFactors(values.get(DIAMETER), values.get(HEIGHT), values.get(MORTALITY));
    }
}
