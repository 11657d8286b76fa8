package org.tortrix.forest.damage;

/**
 * The damage to one host and size class so far in a growth cycle.
 *
 * @param diameterGrowthShare the share of the expected growth in squared diameter that the trees made
 * @param heightGrowthShare likewise for height
 * @param maxCumulativeDefoliationPct the largest five-year sum of whole-tree defoliation, 0 to 500
 * @param topDefoliation the share of new foliage lost in the top third, as a mean of the last five years
 * @param crownDefoliation likewise for the whole crown
 * @param maxTopDefoliation the largest {@code topDefoliation} of the cycle
 */
public record Damage(
        double diameterGrowthShare,
        double heightGrowthShare,
        double maxCumulativeDefoliationPct,
        double topDefoliation,
        double crownDefoliation,
        double maxTopDefoliation) {}
