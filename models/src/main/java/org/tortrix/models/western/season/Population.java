package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;

/** The larvae and pupae on the foliage. Those still in their winter shelters or in needles belong to {@link BudSearch}. */
final class Population {
    private static final int PUPA = Stage.PUPA.index();

    /** The broods of each kind in this step are the first so many of their array. */
    final Brood[] larvae;

    final Brood[] pupae;
    final Brood[] newAdults;
    int larvalBroods;
    int pupalBroods;
    int adultBroods;

    private final LifeCycle life;
    private final Cells cells;
    private final FemaleWeight weight;
    /** By cohort. The first holds the males as well, until the sexes part. */
    private final Brood[] femaleBroods;

    private final Brood[] maleBroods;

    Population(LifeCycle life, Cells cells, FemaleWeight weight) {
        this.weight = weight;
        this.life = life;
        this.cells = cells;
        larvae = new Brood[2 * life.cohorts()];
        pupae = new Brood[larvae.length];
        newAdults = new Brood[larvae.length];
        femaleBroods = new Brood[life.cohorts()];
        maleBroods = new Brood[life.cohorts()];
        for (int cohort = 0; cohort < life.cohorts(); cohort++) {
            femaleBroods[cohort] = new Brood(cohort, Axes.FEMALE);
            maleBroods[cohort] = new Brood(cohort, Axes.MALE);
        }
    }

    void begin() {
        larvalBroods = 0;
        pupalBroods = 0;
        adultBroods = 0;
    }

    /** Ages all broods by a step. Those that become adult leave for {@link #newAdults}. */
    void develop(int step) {
        adultBroods = 0;
        for (int i = 0; i < pupalBroods; i++) {
            Brood brood = pupae[i];
            if (brood.nextMoult == step) {
                if (moult(brood, step)) {
                    pupae[pupalBroods++] = maleBroods[brood.cohort];
                }
                if (brood.stage > PUPA) {
                    newAdults[adultBroods++] = brood;
                    pupae[i--] = pupae[--pupalBroods];
                }
            }
        }
        for (int i = 0; i < larvalBroods; i++) {
            Brood brood = larvae[i];
            if (brood.nextMoult == step) {
                if (moult(brood, step)) {
                    larvae[larvalBroods++] = maleBroods[brood.cohort];
                }
                if (brood.stage == PUPA) {
                    pupae[pupalBroods++] = brood;
                    larvae[i--] = larvae[--larvalBroods];
                }
            }
        }
    }

    /** Starts a cohort, half female, whose numbers the caller puts in its {@link Brood#spread}. */
    Brood emerge(int cohort) {
        Brood brood = femaleBroods[cohort];
        brood.holdsBothSexes = true;
        brood.females = 0.5;
        brood.males = 0.5;
        enter(brood, 0, cohort);
        weight.enter(cohort, 0);
        larvae[larvalBroods++] = brood;
        return brood;
    }

    /** Adds larvae, half female, to a cohort that has emerged. */
    void join(int cohort, double[] arriving) {
        Brood first = femaleBroods[cohort];
        if (first.holdsBothSexes && first.females != first.males) {
            larvae[larvalBroods++] = partMales(first);
        }
        first.males = first.holdsBothSexes ? 0.5 : 0;
        addHalf(first.spread, first.females, arriving);
        first.females = 0.5;
        if (!first.holdsBothSexes) {
            Brood second = maleBroods[cohort];
            addHalf(second.spread, second.males, arriving);
            second.males = 0.5;
        }
    }

    /** Gives male larvae broods of their own, before something that differs by both sex and cell. */
    void partSexes() {
        for (int i = 0; i < larvalBroods; i++) {
            if (larvae[i].holdsBothSexes) {
                larvae[larvalBroods++] = partMales(larvae[i]);
            }
        }
    }

    /** The number of broods of larvae and pupae. */
    int broods() {
        return larvalBroods + pupalBroods;
    }

    Brood brood(int i) {
        return i < larvalBroods ? larvae[i] : pupae[i - larvalBroods];
    }

    /** Sets each cell's {@link Cell#budworms} to its larvae. */
    void countLarvae() {
        for (Cell cell : cells.all) {
            cell.budworms = 0;
        }
        for (int i = 0; i < larvalBroods; i++) {
            larvae[i].countInto(cells.all);
        }
    }

    /** Adds the pupae to that count. */
    void countPupae() {
        for (int i = 0; i < pupalBroods; i++) {
            pupae[i].countInto(cells.all);
        }
    }

    /** The mean of {@link Stage#number} over all larvae and pupae; NaN if there are none. */
    double meanInstar() {
        double all = 0;
        double sum = 0;
        for (int i = 0; i < broods(); i++) {
            Brood brood = brood(i);
            double number = brood.size() * brood.spreadSum;
            all += number;
            sum += number * (Stage.L2.number() + brood.stage);
        }
        return sum / all;
    }

    /** Returns whether the males had to part from the brood, since their stage is longer or shorter. */
    private boolean moult(Brood brood, int step) {
        boolean parts =
                brood.holdsBothSexes && life.steps(Axes.FEMALE, brood.stage) != life.steps(Axes.MALE, brood.stage);
        if (parts) {
            partMales(brood);
        }
        if (brood.nextMoult == step) {
            enter(brood, brood.stage + 1, step);
            if (brood.sex == Axes.FEMALE && brood.stage <= PUPA) {
                weight.enter(brood.cohort, brood.stage);
            }
        }
        return parts;
    }

    private void enter(Brood brood, int stage, int step) {
        brood.stage = stage;
        brood.stageStart = step;
        if (stage <= PUPA) {
            int steps = life.steps(brood.sex, stage);
            brood.nextMoult = step + (brood.holdsBothSexes ? Math.min(steps, life.steps(Axes.MALE, stage)) : steps);
        }
    }

    private Brood partMales(Brood both) {
        Brood males = maleBroods[both.cohort];
        System.arraycopy(both.spread, 0, males.spread, 0, cells.all.length);
        males.spreadSum = both.spreadSum;
        males.males = both.males;
        both.males = 0;
        both.holdsBothSexes = false;
        enter(males, both.stage, both.stageStart);
        enter(both, both.stage, both.stageStart);
        return males;
    }

    /** Restates a spread for half a budworm per unit, and adds to it. */
    private void addHalf(double[] spread, double perUnit, double[] arriving) {
        for (int cell = 0; cell < cells.all.length; cell++) {
            spread[cell] = 2 * perUnit * spread[cell] + arriving[cell];
        }
    }
}
