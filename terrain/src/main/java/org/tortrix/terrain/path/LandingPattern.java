package org.tortrix.terrain.path;

/** The two distance matrices of Thomson 1979, table 1, which he gives as illustrations. */
public enum LandingPattern {
    DECREASING,
    MODAL;

    public static final int FARTHEST = 5;

    private static final double[][] DECREASING_ROWS = {
        {1}, {0.6, 0.4}, {0.5, 0.3, 0.2}, {0.45, 0.25, 0.15, 0.15}, {0.43, 0.23, 0.13, 0.11, 0.10}
    };
    private static final double[][] MODAL_ROWS = {
        {1}, {0.6, 0.4}, {0.2, 0.6, 0.2}, {0, 0.2, 0.6, 0.2}, {0, 0, 0.2, 0.6, 0.2}
    };

    /** The share that lands in each cell of a path of so many cells. */
    public double[] shares(int cells) {
        return (this == DECREASING ? DECREASING_ROWS : MODAL_ROWS)[cells - 1].clone();
    }
}
