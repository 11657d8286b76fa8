package org.tortrix.models.western.season;

import org.tortrix.forest.foliage.Needles;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.Stage;

/** A view of one cell at the end of one step. It moves on to the next cell, so it must be read at once. Amounts are per hectare. */
public final class CellStep {
    private final CrownCells cells;
    private final Budworms population;
    private final BudSearch budSearch;
    private final Lane lane;
    private final int step;
    private int cell;
    private int at;

    CellStep(CrownCells cells, Budworms population, BudSearch budSearch, Lane lane, int step) {
        this.cells = cells;
        this.population = population;
        this.budSearch = budSearch;
        this.lane = lane;
        this.step = step;
    }

    void moveTo(int next) {
        cell = next;
        at = lane.at(next);
    }

    public int step() {
        return step;
    }

    public int day() {
        return lane.calendar.day(step);
    }

    public double degreeDays() {
        return lane.calendar.degreeDays(step);
    }

    public double hostDegreeDays() {
        return lane.calendar.hostDegreeDays(lane.crowns.host[cell], step);
    }

    public double trees() {
        return cells.treesPerHa[at];
    }

    public double springBranchAreaM2() {
        return lane.hatch.branchAreaM2()[cell];
    }

    public double expansionPct() {
        return cells.expansionPct[at];
    }

    public double springBuds() {
        return cells.springBuds(at);
    }

    public double liveBuds() {
        return cells.liveBuds[at];
    }

    /** By equation 26. */
    public double damagedBuds() {
        return Math.max(0, springBuds() - liveBuds() - killedBuds());
    }

    /** By feeding (equation 25) or frost. */
    public double killedBuds() {
        return cells.killedBuds[at];
    }

    public Needles foliageG() {
        return new Needles(cells.newG[at], cells.oneYearG[at], cells.twoYearG[at], cells.olderG[at]);
    }

    /** EDEFOL of equation 24. */
    public double defoliationPct() {
        return cells.defoliationPct(at);
    }

    /** DEFOL of equation 23. */
    public double directDefoliationPct() {
        return cells.directDefoliationPct(at);
    }

    public double miners() {
        return budSearch.inNeedles(at, step + 1);
    }

    /** Takes a {@link Stage#index}. The adults are summed since spring. */
    public double females(int stage) {
        return population.stages[stage].females[at];
    }

    public double males(int stage) {
        return Shares.atLeastNone(population.stages[stage].budworms[at] - females(stage));
    }

    /** The larvae and pupae. */
    public double budworms() {
        double sum = 0;
        for (int stage = population.youngest; stage <= population.oldest; stage++) {
            sum += population.stages[stage].budworms[at];
        }
        return sum;
    }

    /** The mean of their {@link Stage#number}; NaN without any. */
    public double meanInstar() {
        double sum = 0;
        for (int stage = population.youngest; stage <= population.oldest; stage++) {
            sum += population.stages[stage].budworms[at] * (Stage.L2.number() + stage);
        }
        return sum / budworms();
    }
}
