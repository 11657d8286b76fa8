package org.tortrix.models.western.season;

import org.tortrix.models.western.parameters.PhenologyParameters;

/** A night below COLDT kills larvae, pupae and buds. Miners, unemerged larvae and reproductive buds are spared. */
final class Frost {
    private final double[] budwormLoss;
    private final double[] budLoss;
    private final Cells cells;
    private final Lanes lanes;
    private final Population population;
    /** 1 in the lanes that have this night's frost, and otherwise 0. */
    private final double[] struck = Lanes.array();

    private final double[] share = Lanes.array();

    Frost(Cells cells, Population population) {
        budwormLoss = cells.byHost.of(PhenologyParameters.FROST_BUDWORM_LOSS);
        budLoss = cells.byHost.byKind(PhenologyParameters.FROST_BUD_LOSS);
        this.cells = cells;
        this.population = population;
        lanes = cells.lanes;
    }

    /** The nights since the step before. */
    void strike(int step) {
        for (int night = 0; findStruck(step, night); night++) {
            lanes.spread(struck);
            lanes.setProduct(share, struck, budLoss);
            cells.killBuds(share);
            lanes.setProduct(share, struck, budwormLoss);
            population.kill(Cause.FROST, share);
        }
    }

    private boolean findStruck(int step, int night) {
        boolean any = false;
        for (Lane lane : lanes.all) {
            boolean isStruck = night < lane.calendar.frostsBefore(step);
            struck[lane.index] = isStruck ? 1 : 0;
            any |= isStruck;
        }
        return any;
    }
}
