package org.tortrix.terrain.raster;

/** The slope of the ground, by central differences; one-sided at the edge of the data. */
public final class Relief {
    private static final double SUN_HEIGHT = Math.toRadians(45);

    private final float[] elevationM;
    private final int columns;
    private final double cellWidthM;
    private final double cellHeightM;
    private final Grid grid;

    public Relief(Raster elevationM) {
        this.grid = elevationM.grid();
        this.elevationM = elevationM.values();
        this.columns = grid.columns();
        this.cellWidthM = grid.cellWidthM();
        this.cellHeightM = grid.cellHeightM();
    }

    /** Metres gained per metre towards the east. */
    public double riseEast(int cell) {
        int column = cell % columns;
        return rise(cell, column > 0 ? cell - 1 : cell, column < columns - 1 ? cell + 1 : cell) / cellWidthM;
    }

    /** Metres gained per metre towards the north. */
    public double riseNorth(int cell) {
        return rise(
                        cell,
                        cell + columns < elevationM.length ? cell + columns : cell,
                        cell >= columns ? cell - columns : cell)
                / cellHeightM;
    }

    /** Brightness from 0 to 1 under a sun in the north-west, as maps are customarily lit. */
    public Raster shaded() {
        return Raster.of(grid, cell -> {
            double east = riseEast(cell);
            double north = riseNorth(cell);
            double lit = Math.sin(SUN_HEIGHT) + Math.cos(SUN_HEIGHT) * (east - north) / Math.sqrt(2);
            return Float.isNaN(elevationM[cell])
                    ? Double.NaN
                    : Math.max(0, lit / Math.sqrt(1 + east * east + north * north));
        });
    }

    private double rise(int cell, int before, int after) {
        int low = Float.isNaN(elevationM[before]) ? cell : before;
        int high = Float.isNaN(elevationM[after]) ? cell : after;
        return low == high ? 0 : (elevationM[high] - elevationM[low]) / (low == cell || high == cell ? 1.0 : 2.0);
    }
}
