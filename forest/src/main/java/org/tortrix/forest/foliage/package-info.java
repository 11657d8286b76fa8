/**
 * The needles of a stand, as nine crown levels of each host. {@link org.tortrix.forest.foliage.StandFoliage} describes
 * them per tree, as a foliage file does; {@link org.tortrix.forest.foliage.Canopy} lays that out per hectare; {@link
 * org.tortrix.forest.foliage.FoliageState} is what a defoliator feeds on; and {@link
 * org.tortrix.forest.foliage.Ageing} turns one year's needles into the next's. Routine names in comments, such as BWEAGE,
 * are those of the budworm extension of the Forest Vegetation Simulator (FVS).
 */
@NullMarked
package org.tortrix.forest.foliage;

import org.jspecify.annotations.NullMarked;
