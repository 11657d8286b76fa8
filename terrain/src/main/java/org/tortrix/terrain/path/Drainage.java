package org.tortrix.terrain.path;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.tortrix.terrain.raster.Raster;

/**
 * Valley winds, which follow the drainage. The map is flooded inward from its edge, lowest cell first, so that pits fill
 * to their spill point and flats drain by the fewest cells to their outlet. Elsewhere air takes the steepest way down.
 */
public final class Drainage {
    private static final int UNSEEN = -2;

    private final Raster elevationM;
    private final Neighbours around;
    private final float[] filledM;
    private final int[] below;

    /** The cells as the flood reached them; each comes after the cell that it drains to. */
    private final int[] order;

    private int reached;

    private Drainage(Raster elevationM) {
        this.elevationM = elevationM;
        this.around = new Neighbours(elevationM);
        this.filledM = elevationM.values().clone();
        this.below = new int[filledM.length];
        this.order = new int[filledM.length];
        flood();
        descend();
    }

    /** Every path ends by leaving the map. */
    public static Paths downValley(Raster elevationM) {
        return Paths.chained(new Drainage(elevationM).below);
    }

    /** The way down in reverse, along the branch that drains most ground. A path ends at its head, and crosses no divide. */
    public static Paths upValley(Raster elevationM) {
        return Paths.chained(new Drainage(elevationM).mainBranches());
    }

    private void flood() {
        Arrays.fill(below, UNSEEN);
        PriorityQueue<Long> shore = new PriorityQueue<>();
        for (int cell = 0; cell < below.length; cell++) {
            if (!elevationM.has(cell)) {
                below[cell] = Paths.OUTSIDE;
            } else if (around.isAtEdge(cell)) {
                below[cell] = Paths.OUTSIDE;
                shore.add(byHeight(cell));
            }
        }
        int spread = 0;
        while (!shore.isEmpty()) {
            // All outlets of one height start together, so that a flat is shared among them.
            long height = shore.element() >> 32;
            while (!shore.isEmpty() && shore.element() >> 32 == height) {
                order[reached++] = shore.remove().intValue();
            }
            for (; spread < reached; spread++) {
                spreadFrom(order[spread], shore);
            }
        }
    }

    private void spreadFrom(int cell, PriorityQueue<Long> shore) {
        for (int side = 0; side < Neighbours.COUNT; side++) {
            int other = around.of(cell, side);
            if (other != Paths.OUTSIDE && below[other] == UNSEEN) {
                below[other] = cell;
                if (filledM[other] <= filledM[cell]) {
                    filledM[other] = filledM[cell];
                    order[reached++] = other;
                } else {
                    shore.add(byHeight(other));
                }
            }
        }
    }

    /** A number that sorts as the cell's height does, with the cell in its lower half. */
    private long byHeight(int cell) {
        int bits = Float.floatToIntBits(filledM[cell] + 0f);
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | cell;
    }

    private void descend() {
        for (int i = 0; i < reached; i++) {
            int cell = order[i];
            double steepest = 0;
            for (int side = 0; side < Neighbours.COUNT; side++) {
                int other = around.of(cell, side);
                double slope = other == Paths.OUTSIDE ? 0 : (filledM[cell] - filledM[other]) / around.distanceM(side);
                if (slope > steepest) {
                    steepest = slope;
                    below[cell] = other;
                }
            }
        }
    }

    private int[] mainBranches() {
        int[] drained = new int[below.length];
        int[] above = IntStream.range(0, below.length).toArray();
        for (int i = reached - 1; i >= 0; i--) {
            int cell = order[i];
            int lower = below[cell];
            drained[cell]++;
            if (lower != Paths.OUTSIDE) {
                if (above[lower] == lower || drained[cell] > drained[above[lower]]) {
                    above[lower] = cell;
                }
                drained[lower] += drained[cell];
            }
        }
        return above;
    }
}
