package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.Stage;

/**
 * Budworms of one cohort that are in one stage and are spread alike over the cells. A cell holds {@code females ×
 * spread} females (BUGSF) and {@code males × spread} males (BUGSM). So the sexes move as one for as long as they develop
 * alike.
 */
final class Brood {
    final int cohort;
    /** The sex whose development the brood follows. */
    final int sex;

    /** The same in all cells of a lane. */
    final double[] females = Lanes.array();

    final double[] males = Lanes.array();
    /** The weight that hunger has cost the females (see {@link Feeding}). */
    final double[] missedG = Lanes.array();

    double[] spread = Lanes.array();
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

    boolean hasFemales() {
        return sex == Axes.FEMALE;
    }

    boolean hasMales() {
        return sex == Axes.MALE || holdsBothSexes;
    }

    /** The budworms that one of {@link #spread} stands for. */
    double size(int at) {
        return (hasFemales() ? females[at] : 0) + (hasMales() ? males[at] : 0);
    }
}
