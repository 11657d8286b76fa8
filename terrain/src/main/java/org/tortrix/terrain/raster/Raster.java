package org.tortrix.terrain.raster;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** One value for each cell of a grid, with NaN for no data. The values are shared, and must not be changed. */
public record Raster(Grid grid, float[] values) {
    public Raster {
        if (values.length != grid.cells()) {
            throw new IllegalArgumentException(values.length + " values for " + grid.cells() + " cells");
        }
    }

    /** A raster with a value worked out for each cell. */
    public static Raster of(Grid grid, IntToDoubleFunction valueOfCell) {
        float[] values = new float[grid.cells()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) valueOfCell.applyAsDouble(cell);
        }
        return new Raster(grid, values);
    }

    /** The values changed one by one. Cells without data stay so. */
    public Raster map(DoubleUnaryOperator change) {
        return of(grid, cell -> Float.isNaN(values[cell]) ? Double.NaN : change.applyAsDouble(values[cell]));
    }

    public boolean has(int cell) {
        return !Float.isNaN(values[cell]);
    }

    /** Of the cells that have data. */
    public DoubleSummaryStatistics statistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        for (float value : values) {
            if (!Float.isNaN(value)) {
                statistics.accept(value);
            }
        }
        return statistics;
    }
}
