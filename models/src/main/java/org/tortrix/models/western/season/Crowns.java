package org.tortrix.models.western.season;

import java.util.Arrays;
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

    final int[] host;
    final int[] level;
    /** The place in a table by host and crown third. */
    final int[] hostThird;
    /** Cells before this one are below the origin. */
    final int[] firstLateral;
    /** Cells from this one on are above the origin. */
    final int[] firstAbove;

    final double[] nonHostBelowG;
    final double[] nonHostLateralG;
    /** By crown level. */
    final double[] nonHostG = new double[CrownLevels.COUNT];

    public Crowns(Canopy canopy) {
        this.canopy = canopy;
        cells = canopy.cells();
        inCanopy = IntStream.range(0, cells)
                .boxed()
                .sorted(Comparator.comparingDouble(canopy::midpointM))
                .mapToInt(Integer::intValue)
                .toArray();
        host = new int[cells];
        level = new int[cells];
        hostThird = new int[cells];
        firstLateral = new int[cells];
        firstAbove = new int[cells];
        nonHostBelowG = new double[cells];
        nonHostLateralG = new double[cells];
        Arrays.setAll(nonHostG, canopy::nonHostGPerHa);
        for (int cell = 0; cell < cells; cell++) {
            host[cell] = canopy.hostIndex(inCanopy[cell]);
            level[cell] = canopy.level(inCanopy[cell]);
            hostThird[cell] = host[cell] * CrownLevels.THIRDS + CrownLevels.third(level[cell]);
            lookAround(cell);
        }
    }

    /** Another cell is lateral if its midpoint lies within this one's length, ends included. */
    private void lookAround(int origin) {
        double bottomM = midpointM(origin) - canopy.lengthM(inCanopy[origin]) / 2;
        double topM = midpointM(origin) + canopy.lengthM(inCanopy[origin]) / 2;
        for (int other = 0; other < cells; other++) {
            firstLateral[origin] += midpointM(other) < bottomM ? 1 : 0;
            firstAbove[origin] += midpointM(other) <= topM ? 1 : 0;
        }
        for (int other = 0; other < CrownLevels.COUNT; other++) {
            if (canopy.nonHostMidpointM(other) < bottomM) {
                nonHostBelowG[origin] += nonHostG[other];
            } else if (canopy.nonHostMidpointM(other) <= topM) {
                nonHostLateralG[origin] += nonHostG[other];
            }
        }
    }

    public Canopy canopy() {
        return canopy;
    }

    double midpointM(int cell) {
        return canopy.midpointM(inCanopy[cell]);
    }

    /** The place in a table by host, tree size and crown third. */
    int hostLevel(int cell) {
        return host[cell] * CrownLevels.COUNT + level[cell];
    }

    /** Room for one number in each cell of any stand. */
    static double[] byCell() {
        return new double[MOST_CELLS];
    }
}
