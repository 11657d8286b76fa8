/** A yearly percentage in every cell, turned into rasters for a GIS and into maps and profiles for a report. */
@NullMarked
package org.tortrix.terrain.map;

import org.jspecify.annotations.NullMarked;
