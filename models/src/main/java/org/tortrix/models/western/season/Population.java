package org.tortrix.models.western.season;

import java.util.Arrays;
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
    int cells;

    private final LifeCycle life;
    /** By cohort. The first holds the males as well, until the sexes part. */
    private final Brood[] femaleBroods;

    private final Brood[] maleBroods;

    Population(LifeCycle life) {
        this.life = life;
        larvae = new Brood[2 * life.cohorts()];
        pupae = new Brood[larvae.length];
        newAdults = new Brood[larvae.length];
        femaleBroods = new Brood[life.cohorts()];
        maleBroods = new Brood[life.cohorts()];
        Arrays.setAll(femaleBroods, cohort -> new Brood(cohort, Axes.FEMALE));
        Arrays.setAll(maleBroods, cohort -> new Brood(cohort, Axes.MALE));
    }

    void begin(Crowns crowns) {
        cells = crowns.cells;
        larvalBroods = 0;
        pupalBroods = 0;
        adultBroods = 0;
    }

    /** Ages all broods by a step. Those that become adult leave for {@link #newAdults}. */
    void develop(int step) {
        adultBroods = 0;
        int stillPupae = 0;
        for (int i = 0; i < pupalBroods; i++) {
            Brood brood = pupae[i];
            if (changesDiffer(brood, step)) {
                pupae[pupalBroods++] = partMales(brood);
            }
            brood.stage = life.stage(brood.sex, step - brood.cohort).index();
            if (brood.stage == PUPA) {
                pupae[stillPupae++] = brood;
            } else {
                newAdults[adultBroods++] = brood;
            }
        }
        pupalBroods = stillPupae;
        int stillLarvae = 0;
        for (int i = 0; i < larvalBroods; i++) {
            Brood brood = larvae[i];
            if (changesDiffer(brood, step)) {
                larvae[larvalBroods++] = partMales(brood);
            }
            brood.stage = life.stage(brood.sex, step - brood.cohort).index();
            if (brood.stage < PUPA) {
                larvae[stillLarvae++] = brood;
            } else {
                pupae[pupalBroods++] = brood;
            }
        }
        larvalBroods = stillLarvae;
    }

    /** Starts a cohort, half female, whose numbers the caller puts in its {@link Brood#spread}. */
    Brood emerge(int cohort) {
        Brood brood = femaleBroods[cohort];
        brood.holdsBothSexes = true;
        brood.females = 0.5;
        brood.males = 0.5;
        brood.stage = 0;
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

    /** Counts larvae and pupae by cell. */
    void count(double[] count) {
        Arrays.fill(count, 0, cells, 0);
        for (int i = 0; i < broods(); i++) {
            brood(i).countInto(count, cells);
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

    /** Restates a spread for half a budworm per unit, and adds to it. */
    private void addHalf(double[] spread, double perUnit, double[] arriving) {
        for (int cell = 0; cell < cells; cell++) {
            spread[cell] = 2 * perUnit * spread[cell] + arriving[cell];
        }
    }

    private boolean changesDiffer(Brood brood, int step) {
        int age = step - brood.cohort;
        return brood.holdsBothSexes && life.stage(Axes.FEMALE, age) != life.stage(Axes.MALE, age);
    }

    private Brood partMales(Brood both) {
        Brood males = maleBroods[both.cohort];
        System.arraycopy(both.spread, 0, males.spread, 0, cells);
        males.spreadSum = both.spreadSum;
        males.stage = both.stage;
        males.males = both.males;
        both.males = 0;
        both.holdsBothSexes = false;
        return males;
    }
}
