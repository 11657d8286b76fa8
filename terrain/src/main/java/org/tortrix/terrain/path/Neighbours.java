package org.tortrix.terrain.path;

import java.util.Arrays;
import org.tortrix.terrain.raster.Raster;

/** The eight cells around a cell, numbered so that those that share a side come first. */
final class Neighbours {
    static final int COUNT = 8;

    private static final int[] EAST = {0, 1, 0, -1, 1, 1, -1, -1};
    private static final int[] NORTH = {1, 0, -1, 0, 1, -1, -1, 1};

    private final Raster elevationM;
    private final int columns;
    private final int rows;
    private final double[] eastM = new double[COUNT];
    private final double[] northM = new double[COUNT];
    private final double[] distanceM = new double[COUNT];

    Neighbours(Raster elevationM) {
        this.elevationM = elevationM;
        this.columns = elevationM.grid().columns();
        this.rows = elevationM.grid().rows();
        Arrays.setAll(eastM, side -> EAST[side] * elevationM.grid().cellWidthM());
        Arrays.setAll(northM, side -> NORTH[side] * elevationM.grid().cellHeightM());
        Arrays.setAll(distanceM, side -> Math.hypot(eastM[side], northM[side]));
    }

    /** The neighbour, or {@link Paths#OUTSIDE}. */
    int of(int cell, int side) {
        int column = cell % columns + EAST[side];
        int row = cell / columns - NORTH[side];
        boolean inside =
                column >= 0 && column < columns && row >= 0 && row < rows && elevationM.has(row * columns + column);
        return inside ? row * columns + column : Paths.OUTSIDE;
    }

    boolean isAtEdge(int cell) {
        for (int side = 0; side < COUNT; side++) {
            if (of(cell, side) == Paths.OUTSIDE) {
                return true;
            }
        }
        return false;
    }

    double distanceM(int side) {
        return distanceM[side];
    }

    /** How far a vector reaches in the direction of a neighbour. */
    double along(int side, double east, double north) {
        return (east * eastM[side] + north * northM[side]) / distanceM[side];
    }
}
