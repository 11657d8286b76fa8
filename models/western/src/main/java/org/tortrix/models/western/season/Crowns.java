package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.NonHostTree;

/** The cells of a canopy from the lowest to the highest, and where each lies from the others (IPOSIT). Immutable. */
public final class Crowns {
    static final int MOST_CELLS = Host.COUNT * CrownLevels.COUNT;

    private final Canopy canopy;
    final int cells;
    /** Each cell's number in the canopy. */
    final int[] inCanopy;

    final int[] host;
    final int[] level;
    /** Each cell's place in tables by host and crown third, and by host, tree size and crown third. */
    final int[] hostThird;

    final int[] hostLevel;
    /** Cells before this one are below the origin. */
    private final int[] firstLateral;
    /** Cells from this one on are above the origin. */
    private final int[] firstAbove;
    /** From each origin to the cells that are lateral to it, and back. */
    final Links.OfStand toLaterals;

    final Links.OfStand fromLaterals;
    /** Among the cells of all hosts in one crown level. */
    final Links.OfStand levelMates;
    /** Each origin with the farthest of its lateral cells, as {@link Pairs} takes them. */
    final int[] lowestLaterals;

    final int[] highestLaterals;

    final double[] midpointM;
    /** In each cell's crown level. */
    final double[] nonHostG;

    final double[] nonHostBelowG;
    final double[] nonHostLateralG;
    final double allNonHostG;

    /** On one non-host model tree: in each cell's crown level, and on all three of them. */
    final double[] nonHostTreeG;

    final double allNonHostTreeG;

    public Crowns(Canopy canopy) {
        this.canopy = canopy;
        cells = canopy.cells();
        inCanopy = new int[cells];
        Arrays.setAll(inCanopy, canopy::fromBelow);
        host = new int[cells];
        level = new int[cells];
        hostThird = new int[cells];
        hostLevel = new int[cells];
        firstLateral = new int[cells];
        firstAbove = new int[cells];
        midpointM = new double[cells];
        nonHostG = new double[cells];
        nonHostBelowG = new double[cells];
        nonHostLateralG = new double[cells];
        allNonHostG = IntStream.range(0, CrownLevels.COUNT)
                .mapToDouble(canopy::nonHostGPerHa)
                .sum();
        for (int cell = 0; cell < cells; cell++) {
            describe(cell);
        }
        for (int cell = 0; cell < cells; cell++) {
            lookAround(cell);
        }
        double[] treeG = new double[CrownLevels.COUNT];
        for (NonHostTree tree : canopy.stand().nonHosts()) {
            for (int third = 0; third < CrownLevels.THIRDS; third++) {
                treeG[CrownLevels.of(tree.size(), third)] =
                        tree.thirds().get(third).foliageG();
            }
        }
        nonHostTreeG = Arrays.stream(level).mapToDouble(each -> treeG[each]).toArray();
        allNonHostTreeG = Arrays.stream(treeG).sum();
        long[] laterals = new long[cells];
        long[] origins = new long[cells];
        for (int origin = 0; origin < cells; origin++) {
            for (int other = firstLateral[origin]; other < firstAbove[origin]; other++) {
                laterals[origin] |= 1L << other;
                origins[other] |= 1L << origin;
            }
        }
        toLaterals = new Links.OfStand(origins);
        fromLaterals = new Links.OfStand(laterals);
        lowestLaterals = pairs(origin -> firstLateral[origin]);
        highestLaterals = pairs(origin -> firstAbove[origin] - 1);
        levelMates = new Links.OfStand(inSameLevel());
    }

    public Canopy canopy() {
        return canopy;
    }

    private void describe(int cell) {
        host[cell] = canopy.hostIndex(inCanopy[cell]);
        level[cell] = canopy.level(inCanopy[cell]);
        hostThird[cell] = host[cell] * CrownLevels.THIRDS + CrownLevels.third(level[cell]);
        hostLevel[cell] = host[cell] * CrownLevels.COUNT + level[cell];
        midpointM[cell] = canopy.midpointM(inCanopy[cell]);
        nonHostG[cell] = canopy.nonHostGPerHa(level[cell]);
    }

    /** Another cell is lateral if its midpoint lies within this one's length, ends included. */
    private void lookAround(int origin) {
        double bottomM = midpointM[origin] - canopy.lengthM(inCanopy[origin]) / 2;
        double topM = midpointM[origin] + canopy.lengthM(inCanopy[origin]) / 2;
        int first = origin;
        while (first > 0 && midpointM[first - 1] >= bottomM) {
            first--;
        }
        int end = origin + 1;
        while (end < cells && midpointM[end] <= topM) {
            end++;
        }
        firstLateral[origin] = first;
        firstAbove[origin] = end;
        for (int other = 0; other < CrownLevels.COUNT; other++) {
            if (canopy.nonHostMidpointM(other) < bottomM) {
                nonHostBelowG[origin] += canopy.nonHostGPerHa(other);
            } else if (canopy.nonHostMidpointM(other) <= topM) {
                nonHostLateralG[origin] += canopy.nonHostGPerHa(other);
            }
        }
    }

    /** Each origin with one other cell, unless that is the origin itself. */
    private int[] pairs(IntUnaryOperator other) {
        int[] pairs = new int[2 * cells];
        int count = 0;
        for (int origin = 0; origin < cells; origin++) {
            if (other.applyAsInt(origin) != origin) {
                pairs[count++] = origin;
                pairs[count++] = other.applyAsInt(origin);
            }
        }
        return Arrays.copyOf(pairs, count);
    }

    private long[] inSameLevel() {
        long[] byLevel = new long[CrownLevels.COUNT];
        for (int cell = 0; cell < cells; cell++) {
            byLevel[level[cell]] |= 1L << cell;
        }
        long[] byCell = new long[cells];
        Arrays.setAll(byCell, cell -> byLevel[level[cell]]);
        return byCell;
    }
}
