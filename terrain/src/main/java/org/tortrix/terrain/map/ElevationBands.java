package org.tortrix.terrain.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tortrix.terrain.raster.Raster;

/** The covered cells of a map, sorted into bands of elevation of one round width. Immutable. */
public final class ElevationBands {
    private static final int MOST_BANDS = 20;

    private final float[] cover;
    private final byte[] bandOfCell;
    private final double lowestM;
    private final double widthM;
    private final double[] coverSums;
    private final double cellAreaHa;

    /** Cells count in proportion to their cover, and at least one has some. */
    public ElevationBands(Raster elevationM, Raster cover) {
        this.cover = cover.values();
        this.cellAreaHa = cover.grid().cellAreaHa();
        float[] heights = elevationM.values();
        DoubleSummaryStatistics range = IntStream.range(0, heights.length)
                .filter(cell -> cover.values()[cell] > 0)
                .mapToDouble(cell -> heights[cell])
                .summaryStatistics();
        this.widthM = DoubleStream.of(25, 50, 100, 200)
                .filter(width -> range.getMax() - range.getMin() < width * MOST_BANDS)
                .findFirst()
                .orElse(500);
        this.lowestM = Math.floor(range.getMin() / widthM) * widthM;
        this.coverSums = new double[(int) ((range.getMax() - lowestM) / widthM) + 1];
        this.bandOfCell = new byte[heights.length];
        for (int cell = 0; cell < heights.length; cell++) {
            if (this.cover[cell] > 0) {
                bandOfCell[cell] = (byte) ((heights[cell] - lowestM) / widthM);
                coverSums[bandOfCell[cell]] += this.cover[cell];
            }
        }
    }

    /** Bands are numbered from the lowest, as 0. */
    public int count() {
        return coverSums.length;
    }

    public double middleM(int band) {
        return lowestM + (band + 0.5) * widthM;
    }

    public double coveredHa(int band) {
        return coverSums[band] * cellAreaHa;
    }

    /** The mean of a value in each band, over the cells that have one; NaN if none has. */
    public double[] means(float[] values) {
        double[] sums = new double[count()];
        double[] weights = new double[count()];
        for (int cell = 0; cell < cover.length; cell++) {
            if (cover[cell] > 0 && !Float.isNaN(values[cell])) {
                sums[bandOfCell[cell]] += (double) cover[cell] * values[cell];
                weights[bandOfCell[cell]] += cover[cell];
            }
        }
        Arrays.setAll(sums, band -> sums[band] / weights[band]);
        return sums;
    }
}
