package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.PhenologyParameters;
import org.tortrix.models.western.parameters.Stage;

/** The larvae and pupae on the foliage. Those still in their winter shelters or in needles belong to {@link BudSearch}. */
final class Budworms {
    static final int COHORTS = PhenologyParameters.EMERGENCE.size();

    private static final int PUPA = Stage.PUPA.index();
    private static final int ADULT = Stage.ADULT.index();

    /** By stage. The count of the adults is that since spring. */
    final StageGroup[] stages = new StageGroup[ADULT + 1];
    /** The cohort that is leaving its shelters, until it has dispersed. */
    final StageGroup emerging;

    /** No larvae or pupae are in stages outside these. */
    int youngest;

    int oldest;
    int oldestLarvae;

    private final Lanes lanes;

    private final SexRatio emergingSexes;
    /** By cohort. The first holds the males as well, until the sexes part. */
    private final Brood[] femaleBroods = new Brood[COHORTS];

    private final Brood[] maleBroods = new Brood[COHORTS];
    /** The broods of all stages from the youngest to the oldest. The first {@link #broods} are in use. */
    private final Brood[] inOrder = new Brood[2 * COHORTS];

    private int broods;
    /** The larvae and pupae and the sum of their stages beyond the youngest: by cell, and summed over the cells. */
    private final double[] counted;

    private final double[] ahead;
    private final double[] countedSums;
    private final double[] aheadSums;

    /** By lane, whether its sums still hold. */
    private final boolean[] isSummed = new boolean[Lanes.MOST];

    Budworms(CrownCells cells) {
        lanes = cells.lanes;
        emergingSexes = new SexRatio(lanes);
        counted = cells.array();
        ahead = cells.array();
        countedSums = cells.array();
        aheadSums = cells.array();
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage] = new StageGroup(stage, cells);
        }
        emerging = new StageGroup(0, cells);
        for (int cohort = 0; cohort < COHORTS; cohort++) {
            femaleBroods[cohort] = new Brood(lanes, cohort, Axes.FEMALE);
            maleBroods[cohort] = new Brood(lanes, cohort, Axes.MALE);
        }
    }

    void begin() {
        for (StageGroup group : stages) {
            group.begin();
        }
        emerging.begin();
        emergingSexes.beginEven();
        findStages();
    }

    StageGroup adults() {
        return stages[ADULT];
    }

    /** Ages all broods by a step. */
    void develop(int step) {
        for (int stage = oldest; stage >= youngest; stage--) {
            StageGroup group = stages[stage];
            int place = 0;
            while (place < group.size) {
                if (group.broods[place].nextMoult == step) {
                    moult(group, place, step);
                } else {
                    place++;
                }
            }
        }
        findStages();
    }

    /** Starts a cohort, half female. It waits in {@link #emerging}. */
    void emerge(int cohort, double[] larvae) {
        Brood brood = femaleBroods[cohort];
        brood.sexes = emergingSexes;
        lanes.copy(brood.budworms, larvae);
        lanes.clear(brood.missedG);
        enter(brood, 0, cohort);
        emerging.add(brood);
        emerging.recount();
    }

    /** The emerging cohort begins to feed. */
    void settle() {
        Brood brood = emerging.broods[0];
        emerging.handOver(0, stages[0]);
        if (lanes.all[0].keepsSexesApart) {
            partMales(brood);
        }
        findStages();
    }

    /** Adds larvae, half female, to a cohort that has settled. Sexes that still share a brood are equal in number. */
    void join(int cohort, double[] arriving) {
        Brood first = femaleBroods[cohort];
        if (first.holdsBothSexes()) {
            lanes.add(first.budworms, arriving);
        } else {
            lanes.addProduct(first.budworms, arriving, Lanes.HALVES);
            lanes.addProduct(maleBroods[cohort].budworms, arriving, Lanes.HALVES);
        }
    }

    /** Takes a share of all larvae and pupae away. The caller notes their deaths. */
    void reduce(double[] share) {
        for (int i = 1; i < broods; i += 2) {
            lanes.reduce(inOrder[i - 1].budworms, inOrder[i].budworms, share);
        }
        if (broods % 2 == 1) {
            lanes.reduce(inOrder[broods - 1].budworms, share);
        }
    }

    /** Kills the same share, in each lane, of all larvae and pupae. */
    void kill(Cause cause, double[] share) {
        for (int stage = youngest; stage <= oldest; stage++) {
            stages[stage].kill(cause, share, share);
        }
    }

    boolean hasLarvae() {
        return youngest <= oldestLarvae;
    }

    /** Counts each stage of larvae and pupae by sex. */
    void recount() {
        for (int stage = 0; stage <= PUPA; stage++) {
            stages[stage].recount();
        }
    }

    /** Counts the larvae and pupae. */
    void count(double[] budworms) {
        lanes.setSum(budworms, ofBrood(0), ofBrood(1), ofBrood(2), ofBrood(3), ofBrood(4));
        for (int i = 5; i < broods; i += 4) {
            lanes.setSum(budworms, budworms, ofBrood(i), ofBrood(i + 1), ofBrood(i + 2), ofBrood(i + 3));
        }
    }

    /** The same for one cell. */
    double budworms(int at) {
        double sum = 0;
        for (int i = 0; i < broods; i++) {
            sum += inOrder[i].budworms[at];
        }
        return sum;
    }

    /**
     * Whether the mean of {@link Stage#number} over a lane's larvae and pupae is at least so high. Without any it is not.
     * The means of all lanes are found at once, and hold until the next step or {@link #forgetMeanInstar}.
     */
    boolean hasReached(Lane lane, double meanInstar) {
        if (!mayHaveReached(meanInstar)) {
            return false;
        }
        if (!isSummed[lane.index]) {
            sumStages();
        }
        int total = lanes.size + lane.index;
        return Stage.L2.number() + youngest + aheadSums[total] / countedSums[total] >= meanInstar;
    }

    /** If not, no lane has. */
    boolean mayHaveReached(double meanInstar) {
        return Stage.L2.number() + oldest >= meanInstar;
    }

    void forgetMeanInstar(Lane lane) {
        isSummed[lane.index] = false;
    }

    /** A budworm counts once for each stage that it is ahead of the youngest, so that the mean of a single stage is exact. */
    private void sumStages() {
        lanes.clear(counted);
        lanes.clear(ahead);
        for (int stage = oldest; stage >= youngest; stage--) {
            for (int i = 0; i < stages[stage].size; i++) {
                lanes.add(counted, stages[stage].broods[i].budworms);
            }
            if (stage > youngest) {
                lanes.add(ahead, counted);
            }
        }
        lanes.sumEarlier(countedSums, counted, Lanes.ONES);
        lanes.sumEarlier(aheadSums, ahead, Lanes.ONES);
        Arrays.fill(isSummed, true);
    }

    private double[] ofBrood(int place) {
        return place < broods ? inOrder[place].budworms : Lanes.ZEROS;
    }

    private void findStages() {
        youngest = 0;
        while (youngest < ADULT && stages[youngest].size == 0) {
            youngest++;
        }
        oldest = PUPA;
        while (oldest >= youngest && stages[oldest].size == 0) {
            oldest--;
        }
        oldestLarvae = Math.min(oldest, PUPA - 1);
        broods = 0;
        for (int stage = youngest; stage <= oldest; stage++) {
            for (int i = 0; i < stages[stage].size; i++) {
                inOrder[broods++] = stages[stage].broods[i];
            }
        }
        Arrays.fill(isSummed, false);
    }

    /** Where the males' stage is longer or shorter, the sexes first part, and each then moults in its own time. */
    private void moult(StageGroup group, int place, int step) {
        Brood brood = group.broods[place];
        if (brood.holdsBothSexes() && steps(Axes.FEMALE, brood.stage) != steps(Axes.MALE, brood.stage)) {
            partMales(brood);
        } else {
            enter(brood, brood.stage + 1, step);
            group.handOver(place, stages[brood.stage]);
        }
    }

    private void enter(Brood brood, int stage, int step) {
        brood.stage = stage;
        brood.stageStart = step;
        if (stage <= PUPA) {
            int steps = steps(brood.sex, stage);
            brood.nextMoult = step + (brood.holdsBothSexes() ? Math.min(steps, steps(Axes.MALE, stage)) : steps);
        }
    }

    /** It is the same in all lanes. */
    private int steps(int sex, int stage) {
        return lanes.all[0].year.rules().life.steps(sex, stage);
    }

    private void partMales(Brood both) {
        Brood males = maleBroods[both.cohort];
        lanes.copy(males.budworms, both.budworms);
        lanes.reduce(males.budworms, both.femaleShare());
        lanes.setProduct(both.budworms, both.budworms, both.femaleShare());
        both.sexes = null;
        enter(males, both.stage, both.stageStart);
        enter(both, both.stage, both.stageStart);
        stages[both.stage].add(males);
    }
}
