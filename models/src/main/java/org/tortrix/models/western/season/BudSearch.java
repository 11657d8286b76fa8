package org.tortrix.models.western.season;

import java.util.Set;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.parameters.BudParameters;
import org.tortrix.models.western.parameters.LifeCycle;

/** Larvae leave their winter shelters and seek buds; those that find none mine needles or disperse (equations 2, 16-18). */
final class BudSearch {
    private static final int EARLY_RETURN_STEPS = 2;
    private static final int LATE_RETURN_STEPS = 3;
    /** A test against no buds at all would be decided by rounding. */
    private static final double FEWEST_BUDS_AS_FOOD = 1;

    private final double[] reproductiveRatio;
    private final double[] needleMassG;
    private final double vegetativeIntercept;
    private final double vegetativeSlope;
    private final double reproductiveIntercept;
    private final double reproductiveSlope;
    private final double hidden;
    private final double leaveAtOnce;
    private final double leaveWithoutBud;
    private final double earlyReturn;
    private final LifeCycle life;
    private final Population population;
    private final Dispersal dispersal;

    private final double[] reproductiveBuds = Crowns.byCell();
    /** BUDSAV over BUDS. Whatever kills buds takes mined and unmined alike, and leaves this as it is. */
    private final double[] unminedShare = Crowns.byCell();
    /** BMINE, by cohort and then cell: all that began to mine. */
    private final double[][] miners;

    private final boolean[] hasMiners;
    private final double[] success = Crowns.byCell();
    private final double[] returning = Crowns.byCell();
    private final double[] stayingShare = Crowns.byCell();
    private final double[] nobody = Crowns.byCell();

    BudSearch(ParameterValues values, LifeCycle life, Population population, Dispersal dispersal) {
        reproductiveRatio = values.all(BudParameters.REPRODUCTIVE_RATIO);
        needleMassG = values.all(BudParameters.NEEDLE_MASS);
        vegetativeIntercept = values.get(BudParameters.VEGETATIVE_INTERCEPT);
        vegetativeSlope = values.get(BudParameters.VEGETATIVE_SLOPE);
        reproductiveIntercept = values.get(BudParameters.REPRODUCTIVE_INTERCEPT);
        reproductiveSlope = values.get(BudParameters.REPRODUCTIVE_SLOPE);
        hidden = values.get(BudParameters.HIDDEN_BUDS);
        leaveAtOnce = values.get(BudParameters.LEAVE_AT_ONCE);
        leaveWithoutBud = values.get(BudParameters.LEAVE_WITHOUT_BUD);
        earlyReturn = values.get(BudParameters.EARLY_RETURN);
        miners = new double[life.cohorts()][Crowns.MOST_CELLS];
        hasMiners = new boolean[life.cohorts()];
        this.life = life;
        this.population = population;
        this.dispersal = dispersal;
    }

    /** Equation 2. */
    void begin(Cell[] cells, Set<Host> coneHosts) {
        for (Cell cell : cells) {
            boolean cones = coneHosts.contains(Host.ALL.get(cell.host));
            reproductiveBuds[cell.index] = cones ? cell.liveBuds * reproductiveRatio[cell.hostLevel] : 0;
            unminedShare[cell.index] = 1;
        }
    }

    void settle(Cell[] cells, int step, double[] springLarvae) {
        if (step >= life.cohorts() + LATE_RETURN_STEPS) {
            return;
        }
        double seeking = step < life.cohorts() ? (1 - leaveAtOnce) * life.emergence(step) : 0;
        double[] early = minersOf(step - EARLY_RETURN_STEPS);
        double[] late = minersOf(step - LATE_RETURN_STEPS);
        for (int i = 0; i < cells.length; i++) {
            success[i] =
                    seek(cells[i], i, seeking * springLarvae[i] + earlyReturn * early[i] + (1 - earlyReturn) * late[i]);
        }
        leaveNeedles(cells, step - EARLY_RETURN_STEPS, earlyReturn);
        leaveNeedles(cells, step - LATE_RETURN_STEPS, 1 - earlyReturn);
        if (step < life.cohorts()) {
            Brood brood = emerge(cells, step, springLarvae);
            dispersal.survey();
            dispersal.move(brood, stayingShare);
            dispersal.countDead();
        }
    }

    /** The larvae of a cell that are inside needles once so many steps have run. */
    double mining(Cell cell, int steps) {
        double sum = (1 - earlyReturn) * minersOf(steps - LATE_RETURN_STEPS)[cell.index];
        for (int cohort = steps - EARLY_RETURN_STEPS; cohort < steps; cohort++) {
            sum += minersOf(cohort)[cell.index];
        }
        return sum;
    }

    /** The share of the spring larvae that have not emerged once so many steps have run. */
    double shelteredShare(int steps) {
        double share = 0;
        for (int cohort = steps; cohort < life.cohorts(); cohort++) {
            share += life.emergence(cohort);
        }
        return share;
    }

    /** Equations 16 and 17. Returns the share of the seekers that find a bud. */
    private double seek(Cell cell, int i, double seekers) {
        double findable = unminedShare[i] > hidden ? unminedShare[i] - hidden : 0;
        double openShare = Shares.atMostAll(vegetativeIntercept + vegetativeSlope * cell.expansionPct) * findable;
        double open = openShare * cell.liveBuds;
        if (reproductiveBuds[i] > 0) {
            open += Shares.atMostAll(reproductiveIntercept + reproductiveSlope * cell.expansionPct)
                    * (1 - hidden)
                    * reproductiveBuds[i];
        }
        cell.hasFood = open >= FEWEST_BUDS_AS_FOOD;
        unminedShare[i] -= openShare * Shares.met(seekers, open);
        return Shares.met(open, seekers);
    }

    /** Miners that find no bud this time starve. */
    private void leaveNeedles(Cell[] cells, int cohort, double share) {
        if (cohort < 0 || cohort >= miners.length || !hasMiners[cohort]) {
            return;
        }
        double[] mining = miners[cohort];
        for (int i = 0; i < cells.length; i++) {
            cells[i].die(Cause.STARVATION, share * mining[i] * (1 - success[i]));
            returning[i] = share * mining[i] * success[i];
        }
        population.join(cohort, returning);
    }

    /** Equation 18. Returns the new cohort without its miners. */
    private Brood emerge(Cell[] cells, int cohort, double[] springLarvae) {
        Brood brood = population.emerge(cohort);
        double cohortShare = life.emergence(cohort);
        hasMiners[cohort] = false;
        for (int i = 0; i < cells.length; i++) {
            double emerging = cohortShare * springLarvae[i];
            double mining = (1 - leaveAtOnce) * (1 - success[i]) * (1 - leaveWithoutBud);
            miners[cohort][i] = emerging * mining;
            brood.spread[i] = emerging * (1 - mining);
            stayingShare[i] = (1 - leaveAtOnce) * success[i];
            if (mining > 0) {
                hasMiners[cohort] = true;
                stayingShare[i] = Shares.met(stayingShare[i], 1 - mining);
                cells[i].destroyOld(emerging * mining * needleMassG[cells[i].host]);
            }
        }
        return brood;
    }

    private double[] minersOf(int cohort) {
        return cohort >= 0 && cohort < miners.length ? miners[cohort] : nobody;
    }
}
