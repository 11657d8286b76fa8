package org.tortrix.models.western.season;

import org.jspecify.annotations.Nullable;
import org.tortrix.models.western.equations.Shares;

/**
 * The share of females in a brood of both sexes, after so many attacks that favour a sex. Every cohort meets the same
 * attacks at the same age, so the first works out what each does, and the others follow it.
 */
final class SexRatio extends InLanes {
    /** It is the same in all cells of a lane. */
    final double[] femaleShare = array();
    /** The share of the brood that the latest attack took. */
    final double[] lostShare = array();

    private @Nullable SexRatio next;
    private boolean isNextKnown;

    SexRatio(Lanes lanes) {
        super(lanes);
    }

    /** Makes this the ratio of a new season's larvae. */
    void beginEven() {
        lanes.copy(femaleShare, Lanes.HALVES);
        isNextKnown = false;
    }

    /** Each share must be the same in all cells of a lane. */
    SexRatio after(double[] ofFemales, double[] ofMales) {
        if (next == null) {
            next = new SexRatio(lanes);
        }
        if (!isNextKnown) {
            next.findLost(femaleShare, ofFemales, ofMales);
            next.findFemales(femaleShare, ofFemales);
            next.isNextKnown = false;
            isNextKnown = true;
        }
        return next;
    }

    /** Where both sexes lose alike, it is their share to the last digit. */
    private void findLost(double[] before, double[] ofFemales, double[] ofMales) {
        for (int at = 0; at < lanes.size; at++) {
            lostShare[at] = ofMales[at] + before[at] * (ofFemales[at] - ofMales[at]);
        }
    }

    /** A brood in which all die keeps its share of females, for the miners that will join it. */
    private void findFemales(double[] before, double[] ofFemales) {
        for (int at = 0; at < lanes.size; at++) {
            femaleShare[at] =
                    Shares.atMostAll(before[at] * Shares.of(1 - ofFemales[at] + Shares.TRACE, 1 - lostShare[at]));
        }
    }
}
