package org.tortrix.forest.growth;

import org.tortrix.forest.inventory.InventoryTree;

/**
 * A living tree as it was one measurement period before the inventory.
 *
 * @param now its record at the inventory
 * @param measuredIncrementIn inside bark; NaN if it was not measured
 */
record PastTree(InventoryTree measured, Tree now, double dbhIn, double percentile, double measuredIncrementIn) {
    /** The logarithm of the ten-year growth in squared diameter that the uncalibrated equation expects. */
    double expectedLogGrowth(Crowding then) {
        return now.equations.diameter().logSquaredGrowth(dbhIn, now.crownPct, percentile, then);
    }
}
