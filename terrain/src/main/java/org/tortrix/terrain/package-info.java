/**
 * The ground that a model runs on. {@link org.tortrix.terrain.Terrain} reads a scenario's rasters onto one grid, and
 * {@link org.tortrix.terrain.Route} the way in which the wind carries things across it.
 */
@NullMarked
package org.tortrix.terrain;

import org.jspecify.annotations.NullMarked;
