package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.equations.BudEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.BudParameters;

/** Larvae leave their winter shelters and seek buds; those that find none mine needles or disperse (equations 2, 16-18). */
final class BudSearch extends InLanes {
    static final int LATE_RETURN_STEPS = 3;

    private static final int EARLY_RETURN_STEPS = 2;
    /** A test against no buds at all would be decided by rounding. */
    private static final double FEWEST_BUDS_AS_FOOD = 1;

    private final double[] needleMassG;
    private final double[] vegetativeIntercept;
    private final double[] vegetativeSlope;
    private final double[] reproductiveIntercept = array();
    private final double[] reproductiveSlope = array();
    private final double[] hidden;
    /** Of those that emerge, the share that does not leave at once. */
    private final double[] seeking;
    /** Of those that find no bud. */
    private final double[] mining;

    private final double[] earlyReturn;
    private final double[] lateReturn;
    /** PEMERG, by cohort. */
    private final double[][] emergence = new double[Budworms.COHORTS][];

    private final CrownCells cells;
    private final Budworms population;

    private final double[] springLarvae = array();
    private final double[] reproductiveBuds = array();
    /** BUDSAV over BUDS. Whatever kills buds takes mined and unmined alike, and leaves this as it is. */
    private final double[] unminedShare = array();
    /** BMINE, by cohort: all that began to mine. */
    private final double[][] miners = arrays(Budworms.COHORTS);

    private final double[] emerging = array();
    private final double[] seekers = array();
    private final double[] openShare = array();
    private final double[] openBuds = array();
    /** The share of the seekers that find a bud. */
    private final double[] success = array();

    private final double[] returning = array();
    private final double[] starving = array();
    private final double[] minedG = array();

    /** The later ones are empty in all lanes. */
    private int cohorts;

    BudSearch(CrownCells cells, Budworms population) {
        super(cells.lanes);
        CellConstants byHost = cells.byHost;
        needleMassG = byHost.byKind(BudParameters.NEEDLE_MASS);
        vegetativeIntercept = byHost.of(BudParameters.VEGETATIVE_INTERCEPT);
        vegetativeSlope = byHost.of(BudParameters.VEGETATIVE_SLOPE);

        hidden = byHost.of(BudParameters.HIDDEN_BUDS);
        seeking = byHost.restOf(BudParameters.LEAVE_AT_ONCE);
        mining = byHost.restOf(BudParameters.LEAVE_WITHOUT_BUD);
        earlyReturn = byHost.of(BudParameters.EARLY_RETURN);
        lateReturn = byHost.restOf(BudParameters.EARLY_RETURN);
        Arrays.setAll(emergence, cohort -> byHost.of((rules, host) -> rules.life.emergence(cohort)));
        this.cells = cells;
        this.population = population;
    }

    void begin() {
        cohorts = lanes.all[0].year.rules().cohorts;
        lanes.copy(unminedShare, Lanes.ONES);
        lanes.clear(reproductiveBuds);
        for (Lane lane : lanes.all) {
            lane.fill(springLarvae, lane.hatch.larvae());
            if (!lane.year.conditions().coneHosts().isEmpty()) {
                addReproductiveBuds(lane);
            }
        }
    }

    void settle(int step, LarvalDispersal dispersal) {
        if (step >= cohorts + LATE_RETURN_STEPS) {
            return;
        }
        emerge(step < cohorts ? emergence[step] : Lanes.ZEROS);
        lanes.setProduct(seekers, emerging, seeking);
        lanes.addProduct(seekers, minersOf(step - EARLY_RETURN_STEPS), earlyReturn);
        lanes.addProduct(seekers, minersOf(step - LATE_RETURN_STEPS), lateReturn);
        findOpenBuds();
        seek();
        leaveNeedles(step - EARLY_RETURN_STEPS, earlyReturn);
        leaveNeedles(step - LATE_RETURN_STEPS, lateReturn);
        if (step < cohorts) {
            divideEmerging(miners[step], population.emerging.stayingShare);
            lanes.setProduct(minedG, miners[step], needleMassG);
            cells.destroyOld(minedG);
            population.emerge(step, emerging);
            dispersal.survey();
            dispersal.move(population.emerging);
            population.settle();
        }
    }

    /** The larvae of a cell that are inside needles once so many steps have run. */
    double inNeedles(int at, int steps) {
        double sum = lateReturn[at] * minersOf(steps - LATE_RETURN_STEPS)[at];
        for (int cohort = steps - EARLY_RETURN_STEPS; cohort < steps; cohort++) {
            sum += minersOf(cohort)[at];
        }
        return sum;
    }

    /** Those that have not yet emerged. */
    double inShelters(int at, int steps) {
        double share = 0;
        for (int cohort = steps; cohort < Budworms.COHORTS; cohort++) {
            share += emergence[cohort][at];
        }
        return share * springLarvae[at];
    }

    private void emerge(double[] cohortShare) {
        for (int at = 0; at < lanes.size; at++) {
            emerging[at] = BudEquations.emerging(springLarvae[at], cohortShare[at]);
        }
    }

    private void addReproductiveBuds(Lane lane) {
        lane.fill(reproductiveIntercept, lane.values.get(BudParameters.REPRODUCTIVE_INTERCEPT));
        lane.fill(reproductiveSlope, lane.values.get(BudParameters.REPRODUCTIVE_SLOPE));
        double[] ratio = lane.values.all(BudParameters.REPRODUCTIVE_RATIO);
        for (int cell = 0; cell < lanes.cells; cell++) {
            double cones = lane.year.conditions().coneHosts().contains(Host.ALL.get(lane.crowns.host[cell])) ? 1 : 0;
            reproductiveBuds[lane.at(cell)] = BudEquations.reproductiveBuds(
                    cells.liveBuds[lane.at(cell)], ratio[lane.crowns.hostLevel[cell]], cones);
        }
    }

    private void findOpenBuds() {
        for (int at = 0; at < lanes.size; at++) {
            double expansionPct = cells.expansionPct[at];
            double vegetative = BudEquations.openShare(expansionPct, vegetativeSlope[at], vegetativeIntercept[at])
                    * Shares.atLeastNone(unminedShare[at] - hidden[at]);
            double reproductive = BudEquations.openShare(expansionPct, reproductiveSlope[at], reproductiveIntercept[at])
                    * (1 - hidden[at]);
            openBuds[at] = vegetative * cells.liveBuds[at] + reproductive * reproductiveBuds[at];
            openShare[at] = vegetative;
        }
    }

    private void seek() {
        for (int at = 0; at < lanes.size; at++) {
            double open = openBuds[at];
            double seekersHere = seekers[at];
            double taken = Math.min(open, seekersHere);
            unminedShare[at] -= openShare[at] * Shares.of(taken, open);
            success[at] = Shares.of(taken, seekersHere);
            cells.spareFood[at] = open - FEWEST_BUDS_AS_FOOD;
        }
    }

    /** Miners that find no bud this time starve. */
    private void leaveNeedles(int cohort, double[] share) {
        if (cohort >= 0 && cohort < cohorts) {
            lanes.setProduct(starving, miners[cohort], share);
            lanes.clear(returning);
            lanes.transfer(starving, success, returning);
            lanes.add(cells.dead(Cause.STARVATION), starving);
            population.join(cohort, returning);
        }
    }

    /** It leaves the miners out of {@link #emerging}. */
    private void divideEmerging(double[] newMiners, double[] stayingShare) {
        for (int at = 0; at < lanes.size; at++) {
            double inBuds = seeking[at] * success[at];
            double inNeedles = (seeking[at] - inBuds) * mining[at];
            double larvae = emerging[at];
            newMiners[at] = larvae * inNeedles;
            emerging[at] = larvae * (1 - inNeedles);
            stayingShare[at] = Shares.met(inBuds, 1 - inNeedles);
        }
    }

    private double[] minersOf(int cohort) {
        return cohort >= 0 && cohort < cohorts ? miners[cohort] : Lanes.ZEROS;
    }
}
