package org.tortrix.models.western.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tortrix.models.western.parameters.Stage;

/** Takes down the state of each cell for the detailed tables. It changes nothing, and rests unless they are asked for. */
final class CellObserver {
    private final Foliage foliage;
    private final Population population;
    private final Winter winter;
    private final BudSearch budSearch;
    private final MothEmergence moths;
    private final Ledger ledger;
    private final double[] fourthInstars = Crowns.byCell();
    private final double[] expansionPct = Crowns.byCell();
    private Detail detail = Detail.TOTALS;
    private final List<CellStep> steps = new ArrayList<>();

    CellObserver(
            Foliage foliage,
            Population population,
            Winter winter,
            BudSearch budSearch,
            MothEmergence moths,
            Ledger ledger) {
        this.foliage = foliage;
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

    void atFourthInstar() {
        if (detail != Detail.TOTALS) {
            population.count(fourthInstars);
            System.arraycopy(foliage.expansionPct, 0, expansionPct, 0, foliage.cells);
        }
    }

    void afterStep(Crowns crowns, SeasonCalendar calendar, int step) {
        if (detail != Detail.STEPS) {
            return;
        }
        CellStep[] states = new CellStep[crowns.cells];
        for (int cell = 0; cell < crowns.cells; cell++) {
            double damagedBuds =
                    Math.max(0, foliage.springBuds(cell) - foliage.liveBuds[cell] - foliage.killedBuds[cell]);
            states[crowns.inCanopy[cell]] = new CellStep(
                    step,
                    calendar.day(step),
                    calendar.degreeDays(step),
                    calendar.hostDegreeDays(crowns.host[cell], step),
                    crowns.inCanopy[cell],
                    foliage.expansionPct[cell],
                    foliage.liveBuds[cell],
                    damagedBuds,
                    foliage.killedBuds[cell],
                    foliage.needlesG(cell),
                    foliage.defoliationPct(cell),
                    foliage.directDefoliationPct(cell),
                    budSearch.mining(cell, step + 1),
                    byStage(cell, brood -> brood.females, moths.females),
                    byStage(cell, brood -> brood.males, moths.males));
        }
        steps.addAll(List.of(states));
    }

    List<CellStep> steps() {
        return steps.isEmpty() ? List.of() : List.copyOf(steps);
    }

    List<CellSummary> summaries(Crowns crowns) {
        if (detail == Detail.TOTALS) {
            return List.of();
        }
        CellSummary[] summaries = new CellSummary[crowns.cells];
        for (int cell = 0; cell < crowns.cells; cell++) {
            summaries[crowns.inCanopy[cell]] = new CellSummary(
                    winter.branchAreaM2[cell],
                    foliage.springBuds(cell),
                    winter.eggs[cell],
                    winter.larvae[cell],
                    fourthInstars[cell],
                    expansionPct[cell],
                    foliage.directDefoliationPct(cell),
                    moths.females[cell] + moths.males[cell],
                    moths.females[cell],
                    ledger.deaths(cell));
        }
        return List.of(summaries);
    }

    private List<Double> byStage(int cell, ToDoubleFunction<Brood> perUnit, double[] adults) {
        double[] numbers = new double[Stage.ADULT.index() + 1];
        for (int i = 0; i < population.broods(); i++) {
            Brood brood = population.brood(i);
            numbers[brood.stage] += perUnit.applyAsDouble(brood) * brood.spread[cell];
        }
        numbers[Stage.ADULT.index()] = adults[cell];
        return Arrays.stream(numbers).boxed().toList();
    }
}
