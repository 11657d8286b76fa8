package org.tortrix.models.western.season;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Takes down the state of each cell for the detailed tables. It changes nothing, and rests unless they are asked for. */
final class CellObserver extends InLanes {
    private final CrownCells cells;
    private final Budworms population;
    private final BudSearch budSearch;
    private final double[] fourthInstars = array();
    private final double[] expansionPct = array();
    /** By lane. */
    private final List<List<double[]>> steps = new ArrayList<>();

    private boolean readsSteps;

    CellObserver(CrownCells cells, Budworms population, BudSearch budSearch) {
        super(cells.lanes);
        this.cells = cells;
        this.population = population;
        this.budSearch = budSearch;
    }

    void begin() {
        steps.clear();
        readsSteps = false;
        for (Lane lane : lanes.all) {
            steps.add(lane.year.detail().afterSteps().isEmpty() ? List.of() : new ArrayList<>());
            readsSteps |= !lane.year.detail().afterSteps().isEmpty();
        }
    }

    void atFourthInstar(Lane lane) {
        for (int cell = 0; lane.year.detail().hasCells() && cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            fourthInstars[at] = population.budworms(at);
            expansionPct[at] = cells.expansionPct[at];
        }
    }

    void after(int step) {
        if (!readsSteps) {
            return;
        }
        population.recount();
        for (Lane lane : lanes.all) {
            if (!lane.year.detail().afterSteps().isEmpty() && lane.result == null) {
                steps.get(lane.index).add(read(lane, step));
            }
        }
    }

    List<double[]> steps(Lane lane) {
        return steps.get(lane.index);
    }

    List<CellSummary> summaries(Lane lane) {
        if (!lane.year.detail().hasCells()) {
            return List.of();
        }
        StageGroup adults = population.adults();
        CellSummary[] summaries = new CellSummary[lanes.cells];
        for (int cell = 0; cell < summaries.length; cell++) {
            int at = lane.at(cell);
            summaries[lane.crowns.inCanopy[cell]] = new CellSummary(
                    lane.hatch.branchAreaM2()[cell],
                    cells.springBuds(at),
                    lane.hatch.eggs()[cell],
                    lane.hatch.larvae()[cell],
                    lane.fourthInstarDay > 0 ? fourthInstars[at] : Double.NaN,
                    lane.fourthInstarDay > 0 ? expansionPct[at] : Double.NaN,
                    cells.directDefoliationPct(at),
                    adults.budworms[at],
                    adults.females[at],
                    Deaths.inCell(cells, at));
        }
        return List.of(summaries);
    }

    private double[] read(Lane lane, int step) {
        List<ToDoubleFunction<CellStep>> readers = lane.year.detail().afterSteps();
        double[] readings = new double[lanes.cells * readers.size()];
        CellStep view = new CellStep(cells, population, budSearch, lane, step);
        for (int cell = 0; cell < lanes.cells; cell++) {
            view.moveTo(cell);
            for (int i = 0; i < readers.size(); i++) {
                readings[lane.crowns.inCanopy[cell] * readers.size() + i] =
                        readers.get(i).applyAsDouble(view);
            }
        }
        return readings;
    }
}
