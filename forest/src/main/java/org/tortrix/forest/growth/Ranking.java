package org.tortrix.forest.growth;

/** Puts the places of records in the order of their diameters, the thickest first. Equal ones keep the order of their places. */
final class Ranking {
    private Ranking() {}

    static int[] thickestFirst(double[] dbhIn) {
        int[] order = new int[dbhIn.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        // Shell's method, with Knuth's gaps.
        int gap = 1;
        while (gap < order.length / 3) {
            gap = 3 * gap + 1;
        }
        for (; gap > 0; gap /= 3) {
            insert(order, dbhIn, gap);
        }
        return order;
    }

    /** Starts from the order of the cycle before, in which growth has moved only a few records. */
    static int[] thickestFirst(double[] dbhIn, int[] earlier) {
        int[] order = earlier.clone();
        insert(order, dbhIn, 1);
        return order;
    }

    private static void insert(int[] order, double[] dbhIn, int gap) {
        for (int i = gap; i < order.length; i++) {
            int place = order[i];
            int at = i;
            for (; at >= gap && comesBefore(place, order[at - gap], dbhIn); at -= gap) {
                order[at] = order[at - gap];
            }
            order[at] = place;
        }
    }

    private static boolean comesBefore(int place, int other, double[] dbhIn) {
        return dbhIn[place] > dbhIn[other] || (dbhIn[place] == dbhIn[other] && place < other);
    }
}
