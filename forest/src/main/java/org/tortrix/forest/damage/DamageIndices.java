package org.tortrix.forest.damage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;

/**
 * The running record of defoliation and growth of one stand in one replicate (BWEDAM). Call {@link #startCycle}, then
 * {@link #record} each year between feeding and ageing. The record of the last five years runs on from cycle to cycle.
 */
public final class DamageIndices {
    /** The years that trees remember, and the interval of the damage table. */
    public static final int PERIOD_YEARS = 5;

    private static final int YEARS_FOR_TOP_KILL = 4;

    private final GrowthResponse response;
    /** By class, from the year in which it first has trees. */
    private final @Nullable History[] histories = new History[ModelTree.CLASSES];

    private int yearsRecorded;
    private int cycleYears = PERIOD_YEARS;
    private int yearOfCycle;
    private boolean growthStopped;

    public DamageIndices(GrowthResponse response) {
        this.response = response;
    }

    /** The same record, to be carried on apart from this one. */
    public DamageIndices copy() {
        DamageIndices copy = new DamageIndices(response);
        for (int i = 0; i < histories.length; i++) {
            History history = histories[i];
            copy.histories[i] = history == null ? null : history.copy();
        }
        copy.yearsRecorded = yearsRecorded;
        copy.cycleYears = cycleYears;
        copy.yearOfCycle = yearOfCycle;
        copy.growthStopped = growthStopped;
        return copy;
    }

    /** Forgets all years. */
    public void clear() {
        yearsRecorded = 0;
        growthStopped = false;
        for (History history : histories) {
            if (history != null) {
                history.clear();
            }
        }
    }

    /** Begins a growth cycle. A stand that does not grow uses cycles of {@link #PERIOD_YEARS}. */
    public void startCycle(int years) {
        cycleYears = years;
        yearOfCycle = 0;
        for (History history : histories) {
            if (history != null) {
                history.startCycle();
            }
        }
    }

    /** Adds a year, from the foliage that is left after feeding. */
    public void record(FoliageState foliage) {
        int slot = yearsRecorded++ % PERIOD_YEARS;
        yearOfCycle++;
        // A class without trees counts as undamaged, so that trees which grow into it later do not look defoliated.
        for (History history : histories) {
            if (history == null) {
                continue;
            }
            history.put(slot, 0, 1, 1);
            if (history.lastYearWithTrees < yearsRecorded - 1) {
                history.diameterGrowth = 1;
                history.heightGrowth = 1;
            }
        }
        Canopy canopy = foliage.canopy();
        for (int tree = 0; tree < canopy.modelTrees(); tree++) {
            int top = CrownLevels.THIRDS * tree;
            double topKept = foliage.retained(Needles.CURRENT, top);
            double crownKept =
                    (topKept + foliage.retained(Needles.CURRENT, top + 1) + foliage.retained(Needles.CURRENT, top + 2))
                            / CrownLevels.THIRDS;
            History history = history(canopy.classIndex(tree));
            histories[canopy.classIndex(tree)] = history;
            history.put(slot, foliage.wholeTreeDefoliationPct(tree), topKept, crownKept);
            update(history, canopy.hostIndex(top), CrownLevels.size(canopy.level(top)));
        }
    }

    /** Whether the year just recorded ends a five-year block or the cycle, so that the indices are complete. */
    public boolean isReportYear() {
        return yearOfCycle > 0 && (yearOfCycle % PERIOD_YEARS == 0 || yearOfCycle == cycleYears);
    }

    /** The damage so far in the cycle, in a report year, to a class that has trees. */
    public Damage of(Host host, SizeClass size) {
        History history = history(ModelTree.classIndex(host, size));
        return new Damage(
                history.diameterYears / yearOfCycle,
                history.heightYears / yearOfCycle,
                history.maxCumulativePct,
                1 - mean(history, History.TOP_KEPT),
                1 - mean(history, History.CROWN_KEPT),
                history.maxTopDefoliation);
    }

    /** The whole-tree defoliation of a {@link ModelTree#classIndex} in the last year on record; 0 if there is none. */
    public double lastDefoliationPct(int classIndex) {
        return yearsRecorded == 0
                ? 0
                : history(classIndex).years[History.WHOLE_TREE_PCT + (yearsRecorded - 1) % PERIOD_YEARS];
    }

    /** Whether some class kept no new foliage at all in the years on record. Its growth then stays at zero for good. */
    public boolean hasGrowthStopped() {
        return growthStopped;
    }

    /** That of a class which has had no trees is new, and undamaged in all years on record. */
    private History history(int classIndex) {
        History history = histories[classIndex];
        if (history == null) {
            history = new History();
            for (int slot = 0; slot < Math.min(yearsRecorded, PERIOD_YEARS); slot++) {
                history.put(slot, 0, 1, 1);
            }
        }
        return history;
    }

    private void update(History history, int hostIndex, SizeClass size) {
        history.lastYearWithTrees = yearsRecorded;
        double topKept = mean(history, History.TOP_KEPT);
        double crownKept = mean(history, History.CROWN_KEPT);
        if (yearsRecorded >= YEARS_FOR_TOP_KILL) {
            history.maxTopDefoliation = Math.max(history.maxTopDefoliation, 1 - topKept);
        }
        if (yearOfCycle >= PERIOD_YEARS || yearOfCycle == cycleYears) {
            history.maxCumulativePct = Math.max(history.maxCumulativePct, history.sum(History.WHOLE_TREE_PCT));
        }
        history.diameterGrowth = response.diameter(crownKept, history.diameterGrowth);
        history.diameterYears += history.diameterGrowth;
        if (size != SizeClass.SMALL) {
            history.heightGrowth = response.height(topKept, history.heightGrowth);
            history.heightYears += history.heightGrowth;
        } else if (isReportYear()) {
            int blockYears = (yearOfCycle - 1) % PERIOD_YEARS + 1;
            history.heightYears += blockYears * response.smallTreeHeight(hostIndex, topKept, crownKept);
        }
        growthStopped |= history.diameterGrowth == 0 || history.heightGrowth == 0;
    }

    private double mean(History history, int series) {
        return history.sum(series) / Math.min(yearsRecorded, PERIOD_YEARS);
    }

    private static final class History {
        // Where each series of the last five years starts.
        static final int WHOLE_TREE_PCT = 0;
        static final int TOP_KEPT = PERIOD_YEARS;
        static final int CROWN_KEPT = 2 * PERIOD_YEARS;

        final double[] years = new double[3 * PERIOD_YEARS];
        int lastYearWithTrees;
        double diameterGrowth = 1;
        double heightGrowth = 1;
        /** Growth so far in the cycle, in years of full growth. */
        double diameterYears;

        double heightYears;
        double maxCumulativePct;
        double maxTopDefoliation;

        History copy() {
            History copy = new History();
            System.arraycopy(years, 0, copy.years, 0, years.length);
            copy.lastYearWithTrees = lastYearWithTrees;
            copy.diameterGrowth = diameterGrowth;
            copy.heightGrowth = heightGrowth;
            copy.diameterYears = diameterYears;
            copy.heightYears = heightYears;
            copy.maxCumulativePct = maxCumulativePct;
            copy.maxTopDefoliation = maxTopDefoliation;
            return copy;
        }

        void put(int slot, double defoliationPct, double top, double crown) {
            years[WHOLE_TREE_PCT + slot] = defoliationPct;
            years[TOP_KEPT + slot] = top;
            years[CROWN_KEPT + slot] = crown;
        }

        double sum(int series) {
            double sum = 0;
            for (int slot = 0; slot < PERIOD_YEARS; slot++) {
                sum += years[series + slot];
            }
            return sum;
        }

        void clear() {
            Arrays.fill(years, 0);
            lastYearWithTrees = 0;
            diameterGrowth = 1;
            heightGrowth = 1;
            startCycle();
        }

        void startCycle() {
            diameterYears = 0;
            heightYears = 0;
            maxCumulativePct = 0;
            maxTopDefoliation = 0;
        }
    }
}
