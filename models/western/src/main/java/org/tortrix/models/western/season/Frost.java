package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.PhenologyParameters;

/** A night below COLDT kills larvae, pupae and buds. Miners, unemerged larvae and reproductive buds are spared. */
final class Frost extends InLanes {
    private final double[] budwormLoss;
    private final double[] budLoss;
    private final CrownCells cells;
    private final Budworms population;
    /** The shares that the frosts of one step take. */
    private final double[] ofBudworms = array();

    private final double[] ofBuds = array();

    private int lastFrost;

    Frost(CrownCells cells, Budworms population) {
        super(cells.lanes);
        budwormLoss = cells.byHost.of(PhenologyParameters.FROST_BUDWORM_LOSS);
        budLoss = cells.byHost.byKind(PhenologyParameters.FROST_BUD_LOSS);
        this.cells = cells;
        this.population = population;
    }

    void begin() {
        lastFrost = 0;
        for (Lane lane : lanes.all) {
            lastFrost = Math.max(lastFrost, lane.calendar.lastFrost());
        }
    }

    /** The nights since the step before. */
    void strike(int step) {
        if (step > lastFrost) {
            return;
        }
        boolean any = false;
        for (Lane lane : lanes.all) {
            int nights = lane.calendar.frostsBefore(step);
            if (nights > 0) {
                if (!any) {
                    lanes.clear(ofBudworms);
                    lanes.clear(ofBuds);
                    any = true;
                }
                strike(lane, nights);
            }
        }
        if (any) {
            cells.killBuds(ofBuds);
            population.kill(Cause.FROST, ofBudworms);
        }
    }

    private void strike(Lane lane, int nights) {
        lane.fill(ofBudworms, lostIn(nights, budwormLoss[lane.index]));
        for (int cell = 0; cell < lanes.cells; cell++) {
            ofBuds[lane.at(cell)] = lostIn(nights, budLoss[lane.at(cell)]);
        }
    }

    private static double lostIn(int nights, double inOne) {
        double lost = 0;
        for (int night = 0; night < nights; night++) {
            lost += (1 - lost) * inOne;
        }
        return lost;
    }
}
