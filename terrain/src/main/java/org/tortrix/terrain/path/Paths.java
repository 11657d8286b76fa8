package org.tortrix.terrain.path;

/** For each cell, the sequence of cells that whatever leaves it enters. A path that ends repeats its last cell. */
@FunctionalInterface
public interface Paths {
    /** Beyond the edge of the map, or where it has no data. */
    int OUTSIDE = -1;

    /** The cell that the path from {@code origin} enters at a step counted from 0, coming from {@code previous}. */
    int enter(int origin, int step, int previous);

    /** Paths along which each cell passes everything on to one other, or to itself. */
    static Paths chained(int[] next) {
        return (origin, step, previous) -> next[previous];
    }
}
