package org.tortrix.core.report;

/**
 * Values as colours, over two scales of categories.
 *
 * @param values one array for each category of {@code y}, from the top; NaN for none
 */
public record HeatMap(String title, String caption, Scale x, Scale y, Scale colour, double[][] values)
        implements Block {}
