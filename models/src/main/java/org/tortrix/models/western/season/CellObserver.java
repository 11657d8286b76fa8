package org.tortrix.models.western.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.models.western.parameters.Stage;

/** Takes down the state of each cell for the detailed tables. It changes nothing, and rests unless they are asked for. */
final class CellObserver {
    private final Population population;
    private final Winter winter;
    private final BudSearch budSearch;
    private final MothEmergence moths;
    private final Ledger ledger;
    private final double[] fourthInstars = Crowns.byCell();
    private final double[] expansionPct = Crowns.byCell();
    private final List<CellStep> steps = new ArrayList<>();
    private Detail detail = Detail.TOTALS;

    CellObserver(Population population, Winter winter, BudSearch budSearch, MothEmergence moths, Ledger ledger) {
        this.population = population;
        this.winter = winter;
        this.budSearch = budSearch;
        this.moths = moths;
        this.ledger = ledger;
    }

    void begin(Detail wanted) {
        detail = wanted;
        steps.clear();
        if (detail != Detail.TOTALS) {
            Arrays.fill(fourthInstars, Double.NaN);
            Arrays.fill(expansionPct, Double.NaN);
        }
    }

    void atFourthInstar(Cell[] cells) {
        if (detail != Detail.TOTALS) {
            population.countLarvae();
            population.countPupae();
            for (Cell cell : cells) {
                fourthInstars[cell.index] = cell.budworms;
                expansionPct[cell.index] = cell.expansionPct;
            }
        }
    }

    void afterStep(Cell[] cells, SeasonCalendar calendar, int step) {
        if (detail != Detail.STEPS) {
            return;
        }
        CellStep[] states = new CellStep[cells.length];
        for (Cell cell : cells) {
            states[cell.inCanopy] = new CellStep(
                    step,
                    calendar.day(step),
                    calendar.degreeDays(step),
                    calendar.hostDegreeDays(cell.host, step),
                    cell.inCanopy,
                    cell.expansionPct,
                    cell.liveBuds,
                    Math.max(0, cell.springBuds() - cell.liveBuds - cell.killedBuds),
                    cell.killedBuds,
                    new Needles(cell.newG, cell.oneYearG, cell.twoYearG, cell.olderG),
                    cell.defoliationPct(),
                    cell.directDefoliationPct(),
                    budSearch.mining(cell, step + 1),
                    byStage(cell, brood -> brood.females, moths.females),
                    byStage(cell, brood -> brood.males, moths.males));
        }
        steps.addAll(List.of(states));
    }

    List<CellStep> steps() {
        return steps.isEmpty() ? List.of() : List.copyOf(steps);
    }

    List<CellSummary> summaries(Cell[] cells) {
        if (detail == Detail.TOTALS) {
            return List.of();
        }
        CellSummary[] summaries = new CellSummary[cells.length];
        for (Cell cell : cells) {
            int i = cell.index;
            summaries[cell.inCanopy] = new CellSummary(
                    winter.branchAreaM2[i],
                    cell.springBuds(),
                    winter.eggs[i],
                    winter.larvae[i],
                    fourthInstars[i],
                    expansionPct[i],
                    cell.directDefoliationPct(),
                    moths.females[i] + moths.males[i],
                    moths.females[i],
                    ledger.deaths(cell));
        }
        return List.of(summaries);
    }

    private List<Double> byStage(Cell cell, ToDoubleFunction<Brood> perUnit, double[] adults) {
        double[] numbers = new double[Stage.ADULT.index() + 1];
        for (int i = 0; i < population.broods(); i++) {
            Brood brood = population.brood(i);
            numbers[brood.stage] += perUnit.applyAsDouble(brood) * brood.spread[cell.index];
        }
        numbers[Stage.ADULT.index()] = adults[cell.index];
        return Arrays.stream(numbers).boxed().toList();
    }
}
