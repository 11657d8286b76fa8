package org.tortrix.models.western.timber;

import org.jspecify.annotations.Nullable;
import org.tortrix.forest.foliage.SizeClass;

/**
 * The stem volume that a stand holds and has given, in m³/ha.
 *
 * @param merchantable standing and harvested together
 * @param netPresentValue of that timber, less the costs so far, per hectare; NaN without a price
 */
record Yield(double standing, double harvested, double merchantable, double netPresentValue) {
    double total() {
        return standing + harvested;
    }

    boolean hasValue() {
        return !Double.isNaN(netPresentValue);
    }

    /** Trees by the size that they had at the inventory, so that slower growth does not move volume between classes. */
    record TreeClass(String species, SizeClass size) implements Comparable<TreeClass> {
        /** Written out, since a report sorts every row of losses into its class. */
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof TreeClass other && size == other.size && species.equals(other.species);
        }

        @Override
        public int hashCode() {
            return species.hashCode() * SizeClass.COUNT + size.index();
        }

        @Override
        public int compareTo(TreeClass other) {
            int bySpecies = species.compareTo(other.species);
            return bySpecies != 0 ? bySpecies : size.compareTo(other.size);
        }
    }
}
