package org.tortrix.terrain.path;

import java.util.Arrays;
import org.tortrix.terrain.raster.Raster;
import org.tortrix.terrain.raster.Relief;

/** A prevailing wind, which slopes turn along their contours. This rule is ours, and assumed. */
public final class Wind {
    /** Slopes of this gradient, about 17 degrees, and steeper ones turn the wind most. */
    private static final double FULL_TURN_SLOPE = 0.3;

    private Wind() {}

    /**
     * Every step gains ground downwind, so no path circles.
     *
     * @param fromDegrees where the wind comes from, clockwise from the top of the map
     * @param bending the share of the wind across the contours that a steep slope takes away
     */
    public static Paths bent(Raster elevationM, double fromDegrees, double bending) {
        Neighbours around = new Neighbours(elevationM);
        Relief relief = new Relief(elevationM);
        double east = -Math.sin(Math.toRadians(fromDegrees));
        double north = -Math.cos(Math.toRadians(fromDegrees));
        int[] next = new int[elevationM.grid().cells()];
        Arrays.setAll(next, cell -> {
            double riseEast = relief.riseEast(cell);
            double riseNorth = relief.riseNorth(cell);
            double slope = Math.hypot(riseEast, riseNorth);
            double blocked = slope > 0
                    ? bending
                            * Math.min(1, slope / FULL_TURN_SLOPE)
                            * (east * riseEast + north * riseNorth)
                            / (slope * slope)
                    : 0;
            int best = 0;
            double bestReach = Double.NEGATIVE_INFINITY;
            for (int side = 0; side < Neighbours.COUNT; side++) {
                double reach = around.along(side, east - blocked * riseEast, north - blocked * riseNorth);
                if (around.along(side, east, north) > 1e-9 && reach > bestReach) {
                    best = side;
                    bestReach = reach;
                }
            }
            return around.of(cell, best);
        });
        return Paths.chained(next);
    }
}
