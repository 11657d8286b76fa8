package org.tortrix.forest.foliage;

import java.util.List;

/**
 * The average tree of one host and size class.
 *
 * @param thirds from the top down
 */
public record ModelTree(Host host, SizeClass size, double treesPerHa, List<Third> thirds) {
    /** How many combinations of host and size class there are. */
    public static final int CLASSES = Host.COUNT * SizeClass.COUNT;

    public ModelTree {
        thirds = List.copyOf(thirds);
        if (!(treesPerHa > 0) || thirds.size() != CrownLevels.THIRDS) {
            throw new IllegalArgumentException("a model tree needs trees and three crown thirds");
        }
    }

    /** A number below {@link #CLASSES} for a host and size class. */
    public static int classIndex(Host host, SizeClass size) {
        return host.index() * SizeClass.COUNT + size.index();
    }

    /**
     * A third of the crown. Masses are dry grams per tree.
     *
     * @param midpointM height above the ground
     * @param potentialG the foliage had there never been defoliation
     * @param adjustedG what the weakened tree did grow, before feeding
     * @param retained the share of that which is still on the tree; the coming bud crop is always whole
     */
    public record Third(double lengthM, double midpointM, Needles potentialG, Needles adjustedG, Needles retained) {
        /** The foliage on the tree in spring, with the bud crop as its new foliage. */
        public double actualG(int age) {
            return age == Needles.CURRENT ? adjustedG.current() : adjustedG.get(age) * retained.get(age);
        }
    }
}
