package org.tortrix.terrain.map;

import java.util.List;
import org.tortrix.core.report.MapFrames;
import org.tortrix.core.report.Scale;
import org.tortrix.terrain.raster.Grid;

/**
 * A yearly percentage as the report draws it.
 *
 * @param grid square cells, larger than the model's where the map is large
 * @param mean over all years
 */
record Maps(Grid grid, float[] relief, List<MapFrames.Frame> frames, float[] mean) {
    /** The map with a slider for the years. */
    public MapFrames yearly(String title, String caption, Scale colour) {
        return map(title, caption, colour, frames);
    }

    public MapFrames meanOfYears(String title, String caption, Scale colour) {
        return map(title, caption, colour, List.of(new MapFrames.Frame("All years", mean)));
    }

    private MapFrames map(String title, String caption, Scale colour, List<MapFrames.Frame> shown) {
        return new MapFrames(
                title, caption, grid.columns(), grid.rows(), grid.cellWidthM() / 1000, colour, relief, shown);
    }
}
