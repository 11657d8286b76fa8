package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.models.western.parameters.BudParameters;

/** The cells of the stand whose season is running. They are reused from stand to stand. */
final class Cells {
    /** From the lowest up. */
    Cell[] all = {};
    /** An empty cell above the highest, at which runs of cells can end. */
    Cell sky;

    private final Cell[] pool = new Cell[Crowns.MOST_CELLS + 1];
    private final double[] budMassG;

    Cells(ParameterValues values) {
        budMassG = values.all(BudParameters.BUD_MASS);
        sky = pooled(0);
    }

    /** Takes a stand's spring foliage, and turns the bud crop into buds (equation 1). */
    void begin(Crowns crowns, FoliageState spring) {
        if (all.length != crowns.cells) {
            all = new Cell[crowns.cells];
            Arrays.setAll(all, this::pooled);
            sky = pooled(all.length);
        }
        for (Cell cell : all) {
            place(cell, crowns);
            cell.cropG = spring.actualGPerHa(Needles.CURRENT)[cell.inCanopy];
            cell.oneYearG = spring.actualGPerHa(Needles.ONE_YEAR)[cell.inCanopy];
            cell.twoYearG = spring.actualGPerHa(Needles.TWO_YEAR)[cell.inCanopy];
            cell.olderG = spring.actualGPerHa(Needles.OLDER)[cell.inCanopy];
            cell.budMassG = budMassG[cell.hostThird];
            cell.budsPerG = 1 / cell.budMassG;
            cell.liveBuds = cell.springBuds();
            cell.killedBuds = 0;
            cell.newG = 0;
            cell.grownG = 0;
            cell.lengthShare = 0;
            Arrays.fill(cell.dead, 0);
        }
    }

    /** Hands back what is left in autumn. */
    void end(FoliageState autumn) {
        for (Cell cell : all) {
            // Rounding must not leave more than the crop, which would read as negative defoliation.
            autumn.actualGPerHa(Needles.CURRENT)[cell.inCanopy] = Math.min(cell.newG, cell.cropG);
            autumn.actualGPerHa(Needles.ONE_YEAR)[cell.inCanopy] = cell.oneYearG;
            autumn.actualGPerHa(Needles.TWO_YEAR)[cell.inCanopy] = cell.twoYearG;
            autumn.actualGPerHa(Needles.OLDER)[cell.inCanopy] = cell.olderG;
        }
    }

    private void place(Cell cell, Crowns crowns) {
        Canopy canopy = crowns.canopy();
        cell.inCanopy = crowns.inCanopy[cell.index];
        cell.host = canopy.hostIndex(cell.inCanopy);
        cell.level = canopy.level(cell.inCanopy);
        cell.hostThird = cell.host * CrownLevels.THIRDS + CrownLevels.third(cell.level);
        cell.hostLevel = cell.host * CrownLevels.COUNT + cell.level;
        cell.midpointM = canopy.midpointM(cell.inCanopy);
        cell.firstLateral = pool[crowns.firstLateral[cell.index]];
        cell.firstAbove = pool[crowns.firstAbove[cell.index]];
        cell.nonHostBelowG = crowns.nonHostBelowG[cell.index];
        cell.nonHostLateralG = crowns.nonHostLateralG[cell.index];
        cell.nonHostG = canopy.nonHostGPerHa(cell.level);
    }

    private Cell pooled(int index) {
        if (pool[index] == null) {
            pool[index] = new Cell(index);
        }
        return pool[index];
    }
}
