package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.FeedingEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.Stage;

/**
 * Larvae eat new foliage; where it runs short some eat old foliage and the rest must leave.
 *
 * <p>A female's weight (equations 20-22) belongs to the cell and cohort, whoever moves in or out. It is kept as what
 * hunger has cost her.
 */
final class LarvalFeeding extends InLanes {
    private final Appetite[] appetites = new Appetite[Stage.INSTARS];
    private final double[] hidden;
    /** The share that does not disperse by routine. */
    private final double[] settled;

    private final CrownCells cells;
    private final Budworms population;
    /** The share of the larvae that get new foliage, the same in every cohort and sex. */
    private final double[] fed = array();
    /** The share that would get old foliage, if all turned to it that have no new. */
    private final double[] findOld = array();

    private final double[] oldDemandG = array();

    /** Whether a cell has food by what is left after feeding, and then how much that must be. */
    private boolean foodIsWhatIsLeft;

    private final double[] leastFoodG = array();

    LarvalFeeding(CrownCells cells, Budworms population) {
        super(cells.lanes);
        for (int instar = 0; instar < Stage.INSTARS; instar++) {
            appetites[instar] = new Appetite(cells.byHost, instar);
        }
        hidden = cells.byHost.of(FeedingParameters.HIDDEN_FOLIAGE);
        settled = cells.byHost.restOf(DispersalParameters.ROUTINE);

        this.cells = cells;
        this.population = population;
    }

    void begin() {
        foodIsWhatIsLeft = lanes.all[0].values.isOn(DispersalParameters.NEEDS_FOOD);
        if (foodIsWhatIsLeft) {
            for (Lane lane : lanes.all) {
                lane.fill(leastFoodG, lane.values.get(DispersalParameters.LEAST_FOOD));
            }
            lanes.setProduct(leastFoodG, leastFoodG, cells.treesPerHa);
        }
    }

    /** Sets each instar's {@link StageGroup#stayingShare}. */
    void feed() {
        if (!population.hasLarvae()) {
            return;
        }
        lanes.clear(cells.demandG);
        lanes.clear(oldDemandG);
        for (int instar = population.youngest; instar <= population.oldestLarvae; instar++) {

            population.stages[instar].recount();
            addDemand(population.stages[instar], appetites[instar]);
        }
        eatNew();
        if (foodIsWhatIsLeft) {
            lanes.copy(cells.spareFood, cells.newG);
            lanes.addProduct(cells.spareFood, leastFoodG, Lanes.MINUS_ONES);
        }
        seekOld();
        cells.destroyOld(oldDemandG);
        for (int instar = population.youngest; instar <= population.oldestLarvae; instar++) {
            backfeed(population.stages[instar], appetites[instar]);
        }
    }

    private void addDemand(StageGroup larvae, Appetite appetite) {
        for (int at = 0; at < lanes.size; at++) {
            double females = larvae.females[at];
            double all = larvae.budworms[at];
            double newG = cells.demandG[at] + all * appetite.maleNewG[at] + females * appetite.femaleExtraNewG[at];
            double oldG = oldDemandG[at] + all * appetite.maleOldG[at] + females * appetite.femaleExtraOldG[at];
            cells.demandG[at] = newG;
            oldDemandG[at] = oldG;
        }
    }

    private void eatNew() {
        for (int at = 0; at < lanes.size; at++) {
            double supplyG = (1 - hidden[at]) * cells.newG[at];
            double demandG = cells.demandG[at];
            double eatenG = Math.min(supplyG, demandG);
            cells.newG[at] -= eatenG;
            cells.spareFood[at] = supplyG - demandG;
            // Where there are no larvae, all count as fed.
            fed[at] = Shares.of(eatenG, demandG) + (1 - Shares.of(demandG, demandG));
        }
    }

    private void seekOld() {
        for (int at = 0; at < lanes.size; at++) {
            double hungry = 1 - fed[at];
            double demandG = hungry * oldDemandG[at];
            findOld[at] = hungry * Shares.met(cells.oldG(at), demandG);
            oldDemandG[at] = demandG;
        }
    }

    /** If none eat, no weight is gained. */
    private void backfeed(StageGroup larvae, Appetite appetite) {
        for (int at = 0; at < lanes.size; at++) {
            double onNew = fed[at];
            double onOld = appetite.backfeeding[at] * findOld[at];
            larvae.stayingShare[at] = (onNew + onOld) * settled[at];
            larvae.missedG[at] +=
                    appetite.gainG[at] * (1 - FeedingEquations.gainShare(onNew, onOld, appetite.oldGain[at]));
        }
    }
}
