package org.tortrix.models.western.season;

import org.jspecify.annotations.Nullable;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.Stage;

/**
 * Budworms of one cohort that are in one stage (BUGSF and BUGSM). The sexes share a brood, and so move as one, for as
 * long as they develop alike.
 */
final class Brood extends InLanes {
    final int cohort;
    /** The sex whose development the brood follows. */
    final int sex;

    /** The weight that hunger has cost the females (see {@link LarvalFeeding}). */
    final double[] missedG = array();

    double[] budworms = array();
    /** A {@link Stage#index}. */
    int stage;
    /** The step in which that stage began. */
    int stageStart;
    /** The next step in which either sex of the brood enters a new stage. */
    int nextMoult;

    /** While it holds both sexes. */
    @Nullable
    SexRatio sexes;

    Brood(Lanes lanes, int cohort, int sex) {
        super(lanes);
        this.cohort = cohort;
        this.sex = sex;
    }

    boolean hasFemales() {
        return sex == Axes.FEMALE;
    }

    boolean holdsBothSexes() {
        return sexes != null;
    }

    double[] femaleShare() {
        return sexes != null ? sexes.femaleShare : hasFemales() ? Lanes.ONES : Lanes.ZEROS;
    }
}
