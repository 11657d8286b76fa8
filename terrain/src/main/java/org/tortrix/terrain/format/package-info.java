/**
 * Raster files: GeoTIFF and ESRI ASCII in, GeoTIFF out. Files are streamed, and their size is checked from the header
 * before memory is taken for the cells.
 *
 * <p>The TIFF container is handled here, with Commons Compress and the JDK for the decompression. The TIFF libraries
 * decode pictures, all bands at once, and leave the georeferencing to their caller; a model needs one band of a file that
 * may not fit in memory, and writes a band a year without keeping the earlier ones.
 */
@NullMarked
package org.tortrix.terrain.format;

import org.jspecify.annotations.NullMarked;
