package org.tortrix.forest.foliage;

import java.util.List;

/**
 * The average tree of all other species in one size class.
 *
 * @param thirds from the top down
 */
public record NonHostTree(SizeClass size, double treesPerHa, List<Third> thirds) {
    public NonHostTree {
        thirds = List.copyOf(thirds);
        if (!(treesPerHa > 0) || thirds.size() != CrownLevels.THIRDS) {
            throw new IllegalArgumentException("a model tree needs trees and three crown thirds");
        }
    }

    /** A third of the crown, with its dry grams per tree. */
    public record Third(double lengthM, double midpointM, double foliageG) {}
}
