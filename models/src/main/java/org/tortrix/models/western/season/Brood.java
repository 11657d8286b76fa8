package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Stage;

/**
 * Budworms of one cohort that are in one stage and are spread alike over the cells. A cell holds {@code females ×
 * spread} females (BUGSF) and {@code males × spread} males (BUGSM).
 *
 * <p>So the sexes move as one for as long as they develop alike, and a death rate that is the same in all cells changes
 * only two numbers.
 */
final class Brood {
    final int cohort;
    /** The sex whose development the brood follows. */
    final int sex;

    final double[] spread = Crowns.byCell();

    double females;
    double males;
    /** The sum of {@link #spread}, from predation until the next step. */
    double spreadSum;
    /** A {@link Stage#index}. */
    int stage;
    /** The step in which that stage began. */
    int stageStart;
    /** The next step in which either sex of the brood enters a new stage. */
    int nextMoult;

    boolean holdsBothSexes;

    Brood(int cohort, int sex) {
        this.cohort = cohort;
        this.sex = sex;
    }

    /** The budworms that one unit of {@link #spread} stands for. */
    double size() {
        return females + males;
    }

    /** Lets a share survive in each cell. */
    void survive(double[] share, int cells) {
        double sum = 0;
        for (int cell = 0; cell < cells; cell++) {
            double left = spread[cell] * share[cell];
            spread[cell] = left;
            sum += left;
        }
        spreadSum = sum;
    }

    /** Adds the brood to each cell's {@link Cell#budworms}. */
    void countInto(Cell[] cells) {
        double size = size();
        for (int i = 0; i < cells.length; i++) {
            cells[i].budworms += size * spread[i];
        }
    }
}
