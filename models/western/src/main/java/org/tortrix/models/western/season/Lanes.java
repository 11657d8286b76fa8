package org.tortrix.models.western.season;

import java.util.Arrays;

/**
 * The seasons that run side by side, and the arithmetic on whole arrays that the processes share. An array holds the
 * lowest cell of every lane, then the next cell of every lane, and so on.
 */
final class Lanes {
    static final int MOST = 32;

    static final double[] ZEROS = filled(0);
    static final double[] HALVES = filled(0.5);
    static final double[] ONES = filled(1);
    static final double[] MINUS_ONES = filled(-1);

    final int mostCells;
    /** The length of an array: for so many cells, and for their sums. */
    final int length;

    Lane[] all = {};
    /** The number of lanes, of cells in each, and of places in use. */
    int width;

    int cells;
    int size;

    Lanes(int mostCells) {
        this.mostCells = mostCells;
        length = (mostCells + 1) * MOST;
    }

    void begin(Lane[] seasons, int cellsInEach) {
        all = seasons;
        width = seasons.length;
        cells = cellsInEach;
        size = width * cells;
        for (int index = 0; index < width; index++) {
            seasons[index].place(index, width);
        }
    }

    void clear(double[] numbers) {
        copy(numbers, ZEROS);
    }

    void copy(double[] to, double[] from) {
        System.arraycopy(from, 0, to, 0, size);
    }

    boolean areEqual(double[] a, double[] b) {
        return Arrays.equals(a, 0, size, b, 0, size);
    }

    /** Takes numbers that are the same in all cells of a lane. */
    boolean areZero(double[] byLane) {
        return Arrays.equals(byLane, 0, width, ZEROS, 0, width);
    }

    void setProduct(double[] product, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            product[at] = a[at] * b[at];
        }
    }

    void setQuotient(double[] quotient, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            quotient[at] = a[at] / b[at];
        }
    }

    void addProduct(double[] sum, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            sum[at] += a[at] * b[at];
        }
    }

    void add(double[] sum, double[] more) {
        for (int at = 0; at < size; at++) {
            sum[at] += more[at];
        }
    }

    /** Adds from left to right. The sum may be one of the terms. */
    void setSum(double[] sum, double[] a, double[] b, double[] c, double[] d, double[] e) {
        for (int at = 0; at < size; at++) {
            sum[at] = a[at] + b[at] + c[at] + d[at] + e[at];
        }
    }

    /** Takes a share away. */
    void reduce(double[] numbers, double[] share) {
        for (int at = 0; at < size; at++) {
            numbers[at] *= 1 - share[at];
        }
    }

    /** Takes the same share from two arrays. */
    void reduce(double[] a, double[] b, double[] share) {
        for (int at = 0; at < size; at++) {
            double left = 1 - share[at];
            a[at] *= left;
            b[at] *= left;
        }
    }

    /** Takes a share away, and adds it to other numbers. */
    void transfer(double[] from, double[] share, double[] to) {
        for (int at = 0; at < size; at++) {
            double before = from[at];
            double moving = before * share[at];
            from[at] = before - moving;
            to[at] += moving;
        }
    }

    /** Gives each cell the sum of a × b over all earlier cells. The sums over all cells follow, from {@link #size} on. */
    void sumEarlier(double[] sums, double[] a, double[] b) {
        System.arraycopy(ZEROS, 0, sums, 0, width);
        if (width == MOST) {
            sumEarlierInAllLanes(sums, a, b);
        } else {
            sumEarlierInSomeLanes(sums, a, b);
        }
    }

    /** The same for the products of one array with each of two others. */
    void sumEarlier(double[] sumsA, double[] sumsB, double[] numbers, double[] a, double[] b) {
        System.arraycopy(ZEROS, 0, sumsA, 0, width);
        System.arraycopy(ZEROS, 0, sumsB, 0, width);
        if (width == MOST) {
            sumBothInAllLanes(sumsA, sumsB, numbers, a, b);
        } else {
            sumBothInSomeLanes(sumsA, sumsB, numbers, a, b);
        }
    }

    /** Gives each cell the sum over all later cells. */
    void sumLater(double[] sums, double[] numbers) {
        System.arraycopy(ZEROS, 0, sums, size - width, width);
        if (width == MOST) {
            sumLaterInAllLanes(sums, numbers);
        } else {
            sumLaterInSomeLanes(sums, numbers);
        }
    }

    /** Gives every cell its lane's sum over all cells, from {@link #sumEarlier}. */
    void setTotal(double[] total, double[] sums) {
        System.arraycopy(sums, size, total, 0, width);
        spread(total);
    }

    /** Gives every cell the number of its lane's lowest cell. */
    void spread(double[] numbers) {
        for (int done = width; done < size; done *= 2) {
            System.arraycopy(numbers, 0, numbers, done, Math.min(done, size - done));
        }
    }

    /** The compiler vectorizes this loop only if its offset is a constant. */
    private void sumEarlierInAllLanes(double[] sums, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            sums[at + MOST] = sums[at] + a[at] * b[at];
        }
    }

    private void sumEarlierInSomeLanes(double[] sums, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            sums[at + width] = sums[at] + a[at] * b[at];
        }
    }

    private void sumBothInAllLanes(double[] sumsA, double[] sumsB, double[] numbers, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            double number = numbers[at];
            double nextA = sumsA[at] + number * a[at];
            double nextB = sumsB[at] + number * b[at];
            sumsA[at + MOST] = nextA;
            sumsB[at + MOST] = nextB;
        }
    }

    private void sumBothInSomeLanes(double[] sumsA, double[] sumsB, double[] numbers, double[] a, double[] b) {
        for (int at = 0; at < size; at++) {
            double number = numbers[at];
            double nextA = sumsA[at] + number * a[at];
            double nextB = sumsB[at] + number * b[at];
            sumsA[at + width] = nextA;
            sumsB[at + width] = nextB;
        }
    }

    private void sumLaterInAllLanes(double[] sums, double[] numbers) {
        for (int at = size - 1; at >= MOST; at--) {
            sums[at - MOST] = sums[at] + numbers[at];
        }
    }

    private void sumLaterInSomeLanes(double[] sums, double[] numbers) {
        for (int at = size - 1; at >= width; at--) {
            sums[at - width] = sums[at] + numbers[at];
        }
    }

    private static double[] filled(double value) {
        double[] numbers = new double[Crowns.MOST_CELLS * MOST];
        Arrays.fill(numbers, value);
        return numbers;
    }
}
