package org.tortrix.models.western.season;

import java.util.List;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;

/** Takes the seasons of some lanes through their steps. It holds all working memory, so each thread needs its own. */
final class StandSeason {
    private final CrownCells cells;
    private final Lanes lanes;
    private final Budworms population;
    private final Frost frost;
    private final ShootGrowth shoots;
    private final FoliageQuality quality;
    private final MothEmergence moths;
    private final BudSearch budSearch;
    private final LarvalFeeding feeding;
    private final BudDamage budDamage;
    private final Fall fall;
    private final LarvalDispersal dispersal1989;
    private final LarvalDispersal dispersal1991;
    private final Predators predators;
    private final ParasiteGuild fallParasites;
    private final ParasiteGuild springParasites;
    private final Spraying spraying;
    private final CellObserver observer;

    private LarvalDispersal dispersal;

    /** The number of lanes that have no fourth-instar date yet. */
    private int beforeFourthInstar;

    /** The steps of the shortest season. */
    private int fewestSteps;

    StandSeason(int mostCells) {
        cells = new CrownCells(mostCells);
        lanes = cells.lanes;
        population = new Budworms(cells);
        frost = new Frost(cells, population);
        shoots = new ShootGrowth(cells);
        quality = new FoliageQuality(lanes, population);
        moths = new MothEmergence(cells, population, quality);
        budSearch = new BudSearch(cells, population);
        feeding = new LarvalFeeding(cells, population);
        budDamage = new BudDamage(cells);
        fall = new Fall(cells);
        dispersal1989 = new Dispersal1989(cells, fall);
        dispersal1991 = new Dispersal1991(cells, fall);
        predators = new Predators(cells, population);
        fallParasites = ParasiteGuild.ofFall(cells, population);
        springParasites = ParasiteGuild.ofSpring(cells, population);
        spraying = new Spraying(cells, population);
        observer = new CellObserver(cells, population, budSearch);
        dispersal = dispersal1991;
    }

    boolean hasRoomFor(int cellsInEach) {
        return cellsInEach <= lanes.mostCells;
    }

    /** Takes lanes that fit beside one another, and leaves each its result. */
    void run(List<Lane> seasons) {
        begin(seasons);
        for (int step = 0; ; step++) {
            spraying.before(step);
            frost.strike(step);
            if (step >= fewestSteps && !endYears(step)) {
                return;
            }
            step(step);
        }
    }

    /** One 20-degree-day step, in the order of figure 6. Frost and sprays on a fixed day come between steps. */
    private void step(int step) {
        shoots.grow(step);
        population.develop(step);
        moths.emerge();
        budSearch.settle(step, dispersal);
        feeding.feed();
        budDamage.follow(population.hasLarvae());
        disperse();
        predators.attack(step);
        fallParasites.attack();
        springParasites.attack();
        quality.thin();
        noteFourthInstar(step);
        spraying.after(step);
        observer.after(step);
    }

    private void disperse() {
        if (population.hasLarvae()) {
            dispersal.survey();
            for (int instar = population.youngest; instar <= population.oldestLarvae; instar++) {
                dispersal.move(population.stages[instar]);
            }
        }
    }

    private void noteFourthInstar(int step) {
        if (beforeFourthInstar == 0 || !population.mayHaveReached(Stage.L4.number())) {
            return;
        }
        for (Lane lane : lanes.all) {
            if (lane.fourthInstarDay == 0 && population.hasReached(lane, Stage.L4.number())) {
                lane.fourthInstarDay = lane.calendar.day(step);
                beforeFourthInstar--;
                observer.atFourthInstar(lane);
            }
        }
    }

    private void begin(List<Lane> seasons) {
        cells.begin(seasons);
        population.begin();
        moths.begin();
        spraying.begin();
        observer.begin();
        frost.begin();
        beforeFourthInstar = seasons.size();
        fewestSteps = Integer.MAX_VALUE;
        for (Lane lane : seasons) {
            fewestSteps = Math.min(fewestSteps, lane.calendar.steps());
        }
        Lane first = seasons.get(0);
        if (!first.hasLarvae()) {
            return;
        }
        dispersal = first.values.variant().equals(WesternParameters.VERSION_1989) ? dispersal1989 : dispersal1991;
        shoots.begin();
        quality.begin();
        budSearch.begin();
        feeding.begin();
        budDamage.begin();
        dispersal.begin();
        predators.begin();
        fallParasites.begin();
        springParasites.begin();
    }

    /** Ends the seasons that have no room for this step, and returns whether any go on. */
    private boolean endYears(int step) {
        boolean anyGoOn = false;
        for (Lane lane : lanes.all) {
            if (step == lane.calendar.steps()) {
                if (lane.hasLarvae()) {
                    endYear(lane, step);
                }
                lane.result = result(lane);
            }
            anyGoOn |= lane.result == null;
        }
        return anyGoOn;
    }

    /** Whoever is not adult on 31 December dies. */
    private void endYear(Lane lane, int steps) {
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            cells.dead(Cause.UNFINISHED)[at] =
                    population.budworms(at) + budSearch.inShelters(at, steps) + budSearch.inNeedles(at, steps);
            shoots.finish(at);
        }
        cells.end(lane);
    }

    private SeasonResult result(Lane lane) {
        double females = lane.sum(population.adults().females);
        double matedShare = lane.year.conditions().matedShare();
        return new SeasonResult(
                lane.hatch.allEggs(),
                lane.hatch.midCrownMassesPerM2(),
                lane.hatch.allLarvae(),
                lane.sum(population.adults().budworms),
                females,
                matedShare * females,
                matedShare * lane.sum(moths.potentialEggs),
                lane.year.rules().winter.branchAreaM2(lane.year.needles()),
                lane.fourthInstarDay,
                Deaths.inStand(cells, lane),
                lane.sum(cells.created),
                spraying.outcomes(lane),
                observer.summaries(lane),
                observer.steps(lane));
    }
}
