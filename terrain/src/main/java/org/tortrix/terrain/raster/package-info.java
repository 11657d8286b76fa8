/** Grids of values with their place on the earth, and how to bring one onto another. */
@NullMarked
package org.tortrix.terrain.raster;

import org.jspecify.annotations.NullMarked;
