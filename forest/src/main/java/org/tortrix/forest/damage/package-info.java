/**
 * What defoliation does to trees: yearly indices for each host and size class, and from them the growth loss, top-kill
 * and mortality of tree records. The equations are those of the budworm extension of the Forest Vegetation Simulator
 * (FVS), whose routines the comments name.
 */
@NullMarked
package org.tortrix.forest.damage;

import org.jspecify.annotations.NullMarked;
