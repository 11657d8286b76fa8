package org.tortrix.core.report;

import java.util.List;

/**
 * A map with a slider. Its arrays run row by row from the top left, with NaN for no value. Each cell of each frame adds
 * a byte or so to the page, so coarsen a large raster first.
 *
 * @param colour a linear or logarithmic scale
 * @param relief brightness from 0 to 1 that shades the colours; empty for none
 * @param cellKm the width of a cell, for the scale bar; 0 for none
 */
public record MapFrames(
        String title,
        String caption,
        int columns,
        int rows,
        double cellKm,
        Scale colour,
        float[] relief,
        List<Frame> frames)
        implements Block {
    /** The map at one position of the slider. */
    public record Frame(String label, float[] values) {}
}
