package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Stage;

/** The broods that are in one stage. */
final class StageGroup extends InLanes {
    /** A {@link Stage#index}. */
    final int stage;
    /** The first {@link #size} are in use. */
    final Brood[] broods = new Brood[2 * Budworms.COHORTS];

    /** As last counted. */
    final double[] budworms = array();

    final double[] females = array();
    /** The share that will not disperse in this step. */
    final double[] stayingShare = array();
    /** The weight that hunger would have cost a female who had been in this stage since spring. */
    final double[] missedG = array();

    int size;

    private final CrownCells cells;

    StageGroup(int stage, CrownCells cells) {
        super(cells.lanes);
        this.stage = stage;
        this.cells = cells;
    }

    void begin() {
        size = 0;
        recount();
        lanes.clear(missedG);
    }

    void add(Brood brood) {
        broods[size++] = brood;
    }

    void recount() {
        if (size == 0) {
            lanes.clear(budworms);
            lanes.clear(females);
        }
        for (int i = 0; i < size; i += 2) {
            count(
                    i == 0 ? Lanes.ZEROS : budworms,
                    i == 0 ? Lanes.ZEROS : females,
                    broods[i].budworms,
                    broods[i].femaleShare(),
                    i + 1 < size ? broods[i + 1].budworms : Lanes.ZEROS,
                    i + 1 < size ? broods[i + 1].femaleShare() : Lanes.ZEROS);
        }
    }

    /** Adds a brood to {@link #budworms} and {@link #females}. */
    void count(Brood brood) {
        count(budworms, females, brood.budworms, brood.femaleShare(), Lanes.ZEROS, Lanes.ZEROS);
    }

    /** Moves a brood to another group. The last brood takes its place. */
    void handOver(int place, StageGroup next) {
        Brood brood = broods[place];
        broods[place] = broods[--size];
        next.add(brood);
        if (brood.hasFemales() && stage < Stage.INSTARS) {
            passOnMissed(brood.missedG, next.missedG);
        }
    }

    /** Kills a share of each sex. Where they share a brood, only parasites may come with two arrays. */
    void kill(Cause cause, double[] ofFemales, double[] ofMales) {
        double[] dead = cells.dead(cause);
        for (int i = 0; i < size; i++) {
            Brood brood = broods[i];
            if (brood.sexes != null && ofFemales != ofMales) {
                brood.sexes = brood.sexes.after(ofFemales, ofMales);
                lanes.transfer(brood.budworms, brood.sexes.lostShare, dead);
            } else {
                lanes.transfer(brood.budworms, brood.hasFemales() ? ofFemales : ofMales, dead);
            }
        }
    }

    /** Kills a share of each sex in one lane. They may differ only if the sexes are apart. */
    void kill(Cause cause, Lane lane, double ofFemales, double ofMales) {
        double[] dead = cells.dead(cause);
        for (int i = 0; i < size; i++) {
            double[] living = broods[i].budworms;
            double share = broods[i].hasFemales() ? ofFemales : ofMales;
            for (int at = lane.index; at < lanes.size; at += lanes.width) {
                double dying = living[at] * share;
                living[at] -= dying;
                dead[at] += dying;
            }
        }
    }

    /** Two broods at a time, on top of those that are counted. */
    private void count(
            double[] counted, double[] countedFemales, double[] a, double[] shareA, double[] b, double[] shareB) {
        for (int at = 0; at < lanes.size; at++) {
            double all = counted[at] + a[at] + b[at];
            double allFemales = countedFemales[at] + a[at] * shareA[at] + b[at] * shareB[at];
            budworms[at] = all;
            females[at] = allFemales;
        }
    }

    /** A brood misses what is added to a stage's sum while it is in that stage. */
    private void passOnMissed(double[] ofBroodG, double[] ofNextStageG) {
        for (int at = 0; at < lanes.size; at++) {
            ofBroodG[at] = ofBroodG[at] + missedG[at] - ofNextStageG[at];
        }
    }
}
