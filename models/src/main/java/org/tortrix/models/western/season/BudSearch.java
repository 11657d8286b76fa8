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
    private final Foliage foliage;
    private final Population population;
    private final Dispersal dispersal;
    private final Ledger ledger;

    private final double[] reproductiveBuds = Crowns.byCell();
    /** BUDSAV over BUDS. Whatever kills buds takes mined and unmined alike, and leaves this as it is. */
    private final double[] unminedShare = Crowns.byCell();
    /** BMINE, by cohort and then cell: all that began to mine. */
    private final double[][] miners;

    private final double[] success = Crowns.byCell();
    private final double[] returning = Crowns.byCell();
    private final double[] stayingShare = Crowns.byCell();
    private final boolean[] hasFood = new boolean[Crowns.MOST_CELLS];
    private final double[] nobody = Crowns.byCell();

    BudSearch(
            ParameterValues values,
            LifeCycle life,
            Foliage foliage,
            Population population,
            Dispersal dispersal,
            Ledger ledger) {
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
        this.life = life;
        this.foliage = foliage;
        this.population = population;
        this.dispersal = dispersal;
        this.ledger = ledger;
    }

    /** Equation 2. */
    void begin(Crowns crowns, Set<Host> coneHosts) {
        for (int cell = 0; cell < crowns.cells; cell++) {
            boolean cones = coneHosts.contains(Host.ALL.get(crowns.host[cell]));
            reproductiveBuds[cell] = cones ? foliage.liveBuds[cell] * reproductiveRatio[crowns.hostLevel(cell)] : 0;
            unminedShare[cell] = 1;
        }
    }

    void settle(Crowns crowns, int step, double[] springLarvae) {
        if (step >= life.cohorts() + LATE_RETURN_STEPS) {
            return;
        }
        double emerging = step < life.cohorts() ? life.emergence(step) : 0;
        double[] early = minersOf(step - EARLY_RETURN_STEPS);
        double[] late = minersOf(step - LATE_RETURN_STEPS);
        for (int cell = 0; cell < crowns.cells; cell++) {
            double back = earlyReturn * early[cell] + (1 - earlyReturn) * late[cell];
            success[cell] = seek(cell, (1 - leaveAtOnce) * emerging * springLarvae[cell] + back);
        }
        leaveNeedles(step - EARLY_RETURN_STEPS, earlyReturn);
        leaveNeedles(step - LATE_RETURN_STEPS, 1 - earlyReturn);
        if (step < life.cohorts()) {
            emerge(crowns, step, springLarvae);
        }
    }

    /** The larvae of a cell that are inside needles once so many steps have run. */
    double mining(int cell, int steps) {
        double sum = (1 - earlyReturn) * minersOf(steps - LATE_RETURN_STEPS)[cell];
        for (int cohort = steps - EARLY_RETURN_STEPS; cohort < steps; cohort++) {
            sum += minersOf(cohort)[cell];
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
    private double seek(int cell, double seekers) {
        double expansionPct = foliage.expansionPct[cell];
        double findable = unminedShare[cell] > hidden ? unminedShare[cell] - hidden : 0;
        double openShare = Shares.atMostAll(vegetativeIntercept + vegetativeSlope * expansionPct) * findable;
        double open = openShare * foliage.liveBuds[cell]
                + Shares.atMostAll(reproductiveIntercept + reproductiveSlope * expansionPct)
                        * (1 - hidden)
                        * reproductiveBuds[cell];
        hasFood[cell] = open >= FEWEST_BUDS_AS_FOOD;
        unminedShare[cell] -= openShare * Shares.met(seekers, open);
        return Shares.met(open, seekers);
    }

    /** Miners that find no bud this time starve. */
    private void leaveNeedles(int cohort, double share) {
        if (cohort < 0 || cohort >= life.cohorts()) {
            return;
        }
        double all = 0;
        for (int cell = 0; cell < foliage.cells; cell++) {
            double seekers = share * miners[cohort][cell];
            if (seekers > 0) {
                ledger.add(Cause.STARVATION, cell, seekers * (1 - success[cell]));
            }
            returning[cell] = seekers * success[cell];
            all += returning[cell];
        }
        if (all > 0) {
            population.join(cohort, returning);
        }
    }

    /** Equation 18. */
    private void emerge(Crowns crowns, int cohort, double[] springLarvae) {
        Brood brood = population.emerge(cohort);
        for (int cell = 0; cell < crowns.cells; cell++) {
            double emerging = life.emergence(cohort) * springLarvae[cell];
            double budless = (1 - leaveAtOnce) * (1 - success[cell]);
            double mining = budless * (1 - leaveWithoutBud);
            miners[cohort][cell] = emerging * mining;
            brood.spread[cell] = emerging * (1 - mining);
            stayingShare[cell] = Shares.met((1 - leaveAtOnce) * success[cell], 1 - mining);
            if (mining > 0) {
                foliage.destroyOld(cell, emerging * mining * needleMassG[crowns.host[cell]]);
            }
        }
        dispersal.survey(crowns, hasFood);
        dispersal.move(crowns, brood, stayingShare);
        dispersal.countDead();
    }

    private double[] minersOf(int cohort) {
        return cohort >= 0 && cohort < miners.length ? miners[cohort] : nobody;
    }
}
