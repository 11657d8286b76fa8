package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Stage;

/** The broods that are in one stage, and their sums. */
final class StageGroup {
    /** A {@link Stage#index}. */
    final int stage;
    /** The first {@link #size} are in use. */
    final Brood[] broods = new Brood[2 * Population.COHORTS];

    final double[] females = Lanes.array();
    final double[] males = Lanes.array();
    /** The share that will not disperse in this step. */
    final double[] stayingShare = Lanes.array();
    /** The weight that hunger would have cost a female who had been in this stage since spring. */
    final double[] missedG = Lanes.array();

    int size;

    private final Cells cells;
    private final Lanes lanes;

    StageGroup(int stage, Cells cells) {
        this.stage = stage;
        this.cells = cells;
        lanes = cells.lanes;
    }

    void begin() {
        size = 0;
        recount();
        lanes.clear(missedG);
    }

    /** Sums the broods anew. Taking one off the sums would not do: what is left can be far below their rounding. */
    void recount() {
        lanes.clear(females);
        lanes.clear(males);
        for (int i = 0; i < size; i++) {
            count(broods[i], broods[i].spread);
        }
    }

    /** Takes in a brood, and leaves the sums as they are. */
    void list(Brood brood) {
        broods[size++] = brood;
    }

    /** Adds budworms of a brood's sexes to the sums. */
    void count(Brood brood, double[] spread) {
        if (brood.hasFemales()) {
            lanes.addProduct(females, brood.females, spread);
        }
        if (brood.hasMales()) {
            lanes.addProduct(males, brood.males, spread);
        }
    }

    /** Moves a brood to another group, and leaves this one's sums to be recounted. The last brood takes its place. */
    void handOver(int place, StageGroup next) {
        Brood brood = broods[place];
        broods[place] = broods[--size];
        next.list(brood);
        next.count(brood, brood.spread);
        if (brood.hasFemales()) {
            passOnHunger(brood.missedG, next.missedG);
        }
    }

    /** Kills a share of each sex. Where the sexes share a brood, each share must be the same in all cells of a lane. */
    void kill(Cause cause, double[] femaleShare, double[] maleShare) {
        lanes.addProduct(cells.dead(cause), females, femaleShare);
        lanes.addProduct(cells.dead(cause), males, maleShare);
        lanes.reduce(females, femaleShare);
        lanes.reduce(males, maleShare);
        for (int i = 0; i < size; i++) {
            Brood brood = broods[i];
            if (brood.holdsBothSexes) {
                lanes.reduce(brood.females, femaleShare);
                lanes.reduce(brood.males, maleShare);
            } else {
                lanes.reduce(brood.spread, brood.hasFemales() ? femaleShare : maleShare);
            }
        }
    }

    /** Takes away a share of both sexes, whose deaths the caller notes. */
    void reduce(double[] share) {
        lanes.reduce(females, share);
        lanes.reduce(males, share);
        for (int i = 0; i < size; i++) {
            lanes.reduce(broods[i].spread, share);
        }
    }

    /** A brood misses what is added to a stage's {@link #missedG} while it is in that stage. */
    private void passOnHunger(double[] ofBroodG, double[] ofNextG) {
        for (int at = 0; at < lanes.size; at++) {
            ofBroodG[at] += missedG[at] - ofNextG[at];
        }
    }
}
