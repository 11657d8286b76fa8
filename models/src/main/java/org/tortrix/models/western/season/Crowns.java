package org.tortrix.models.western.season;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;

/** The cells of a canopy from the lowest to the highest, and where each lies from the others (IPOSIT). Immutable. */
public final class Crowns {
    static final int MOST_CELLS = Host.COUNT * CrownLevels.COUNT;

    private final Canopy canopy;
    final int cells;
    /** Each cell's number in the canopy. */
    final int[] inCanopy;
    /** Cells before this one are below the origin. */
    final int[] firstLateral;
    /** Cells from this one on are above the origin. */
    final int[] firstAbove;

    final double[] nonHostBelowG;
    final double[] nonHostLateralG;
    final double allNonHostG;

    public Crowns(Canopy canopy) {
        this.canopy = canopy;
        cells = canopy.cells();
        inCanopy = IntStream.range(0, cells)
                .boxed()
                .sorted(Comparator.comparingDouble(canopy::midpointM))
                .mapToInt(Integer::intValue)
                .toArray();
        firstLateral = new int[cells];
        firstAbove = new int[cells];
        nonHostBelowG = new double[cells];
        nonHostLateralG = new double[cells];
        allNonHostG = IntStream.range(0, CrownLevels.COUNT)
                .mapToDouble(canopy::nonHostGPerHa)
                .sum();
        for (int cell = 0; cell < cells; cell++) {
            lookAround(cell);
        }
    }

    /** Another cell is lateral if its midpoint lies within this one's length, ends included. */
    private void lookAround(int origin) {
        double bottomM = canopy.midpointM(inCanopy[origin]) - canopy.lengthM(inCanopy[origin]) / 2;
        double topM = canopy.midpointM(inCanopy[origin]) + canopy.lengthM(inCanopy[origin]) / 2;
        for (int other = 0; other < cells; other++) {
            firstLateral[origin] += canopy.midpointM(other) < bottomM ? 1 : 0;
            firstAbove[origin] += canopy.midpointM(other) <= topM ? 1 : 0;
        }
        for (int level = 0; level < CrownLevels.COUNT; level++) {
            if (canopy.nonHostMidpointM(level) < bottomM) {
                nonHostBelowG[origin] += canopy.nonHostGPerHa(level);
            } else if (canopy.nonHostMidpointM(level) <= topM) {
                nonHostLateralG[origin] += canopy.nonHostGPerHa(level);
            }
        }
    }

    public Canopy canopy() {
        return canopy;
    }

    /** Room for one number in each cell of any stand. */
    static double[] byCell() {
        return new double[MOST_CELLS];
    }
}
