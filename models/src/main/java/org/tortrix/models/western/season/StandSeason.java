package org.tortrix.models.western.season;

import java.util.List;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;

/** Takes the seasons of some lanes through their steps. It holds all working memory, so each thread needs its own. */
final class StandSeason {
    private final Cells cells = new Cells();
    private final Lanes lanes = cells.lanes;
    private final Population population = new Population(cells);
    private final Frost frost = new Frost(cells, population);
    private final ShootGrowth shoots = new ShootGrowth(cells);
    private final FoliageQuality quality = new FoliageQuality(lanes, population);
    private final MothEmergence moths = new MothEmergence(cells, population, quality);
    private final BudSearch budSearch = new BudSearch(cells, population);
    private final Feeding feeding = new Feeding(cells, population);
    private final BudDamage budDamage = new BudDamage(cells);
    private final Fall fall = new Fall(cells);
    private final Dispersal dispersal1989 = new Dispersal1989(cells, fall);
    private final Dispersal dispersal1991 = new Dispersal1991(cells, fall);
    private final Predators predators = new Predators(cells, population);
    private final Parasites fallParasites = Parasites.ofFall(cells, population);
    private final Parasites springParasites = Parasites.ofSpring(cells, population);
    private final Spraying spraying = new Spraying(cells, population);
    private final CellObserver observer = new CellObserver(cells, population, budSearch);

    private Dispersal dispersal = dispersal1991;

    /** Takes lanes that fit beside one another, and leaves each its result. */
    void run(List<Lane> seasons) {
        begin(seasons);
        for (int step = 0; ; step++) {
            spraying.before(step);
            frost.strike(step);
            if (!endYears(step)) {
                return;
            }
            step(step);
        }
    }

    /** One 20-degree-day step, in the order of figure 6. */
    private void step(int step) {
        shoots.grow(step);
        population.develop(step);
        moths.emerge();
        budSearch.settle(step, dispersal);
        feeding.feed();
        budDamage.follow();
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
        for (Lane lane : lanes.all) {
            if (lane.fourthInstarDay == 0 && population.hasReached(lane, Stage.L4.number())) {
                lane.fourthInstarDay = lane.calendar.day(step);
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
        Lane first = seasons.get(0);
        if (!first.hasLarvae()) {
            return;
        }
        dispersal = first.values.variant().equals(WesternParameters.VERSION_1989) ? dispersal1989 : dispersal1991;
        shoots.begin();
        quality.begin();
        budSearch.begin();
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
                females + lane.sum(population.adults().males),
                females,
                matedShare * females,
                matedShare * lane.sum(moths.potentialEggs),
                lane.year.rules().winter.branchAreaM2(lane.crowns, lane.year.needles()),
                lane.fourthInstarDay,
                Deaths.inStand(cells, lane),
                spraying.outcomes(lane),
                observer.summaries(lane),
                observer.steps(lane));
    }
}
