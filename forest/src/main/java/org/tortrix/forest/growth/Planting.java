package org.tortrix.forest.growth;

import java.util.List;
import org.tortrix.forest.inventory.Species;

/**
 * Seedlings that are set out and take root. They grow as small trees from then on.
 *
 * @param treesPerAcre per stockable acre
 * @param heightFt their mean height, below breast height
 */
public record Planting(Species species, double treesPerAcre, double heightFt) implements Operation {
    /** The heights of the records of a planting, relative to its mean (assumed), so that some trees come to dominate. */
    static final List<Double> RELATIVE_HEIGHTS = List.of(1.3, 1.15, 1.0, 0.85, 0.7);
}
