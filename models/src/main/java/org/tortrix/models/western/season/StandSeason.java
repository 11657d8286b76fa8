package org.tortrix.models.western.season;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;
import org.tortrix.weather.WeatherYear;

/** Runs one season after another, of any stands. It holds all working memory, so each thread needs its own. */
public final class StandSeason {
    private final SeasonCalendar calendar;
    private final Cells stand;
    private final Population population;
    private final Ledger ledger;
    private final Winter winter;
    private final Frost frost;
    private final ShootGrowth shoots;
    private final FemaleWeight weight;
    private final MothEmergence moths;
    private final BudSearch budSearch;
    private final Feeding feeding;
    private final BudDamage budDamage;
    private final Dispersal dispersal;
    private final Predators predators;
    private final Parasites fallParasites;
    private final Parasites springParasites;
    private final FoliageQuality quality;
    private final Spraying spraying;
    private final CellObserver observer;

    private @Nullable WeatherYear calendarWeather;
    private double calendarOffsetC;
    private int fourthInstarDay;

    public StandSeason(ParameterValues values) {
        LifeCycle life = new LifeCycle(values);
        calendar = new SeasonCalendar(values, life);
        stand = new Cells(values);
        weight = new FemaleWeight(values, life);
        population = new Population(life, stand, weight);
        ledger = new Ledger(stand);
        winter = new Winter(values);
        frost = new Frost(values, population, ledger);
        shoots = new ShootGrowth(values, life, calendar);

        quality = new FoliageQuality(values, life, population);
        moths = new MothEmergence(values, population, weight, quality);
        dispersal = values.variant().equals(WesternParameters.VERSION_1989)
                ? new Dispersal1989(values, stand)
                : new Dispersal1991(values, stand);
        budSearch = new BudSearch(values, life, population, dispersal);
        feeding = new Feeding(values, life, population, weight);
        budDamage = new BudDamage(values);
        predators = new Predators(values, population);
        fallParasites = new Parasites(
                Cause.FALL_PARASITES,
                values.all(EnemyParameters.FALL_PARASITES_FEMALE),
                values.all(EnemyParameters.FALL_PARASITES_MALE),
                population,
                ledger);
        springParasites = new Parasites(
                Cause.SPRING_PARASITES,
                values.all(EnemyParameters.SPRING_PARASITES_FEMALE),
                values.all(EnemyParameters.SPRING_PARASITES_MALE),
                population,
                ledger);
        spraying = new Spraying(stand, population, ledger);
        observer = new CellObserver(population, winter, budSearch, moths, ledger);
    }

    /**
     * Follows a generation, and takes what it eats from the needles. Without larvae the whole bud crop grows.
     *
     * @param weather at the station; not asked for if there are no larvae
     * @param offsetC how much warmer the stand is
     */
    public SeasonResult run(
            Crowns crowns,
            FoliageState needles,
            Eggs eggs,
            Supplier<WeatherYear> weather,
            double offsetC,
            Conditions conditions,
            Detail detail) {
        stand.begin(crowns, needles);
        Cell[] cells = stand.all;
        winter.pass(cells, eggs);
        population.begin();
        ledger.begin(detail);
        moths.begin(cells);
        spraying.begin(conditions.sprays(), winter.allLarvae);
        observer.begin(detail);
        fourthInstarDay = 0;
        if (winter.allLarvae > 0) {
            layOutCalendar(weather.get(), offsetC);
            begin(crowns, cells, conditions);
            for (int step = 0; step < calendar.steps(); step++) {
                step(cells, step);
            }
            end(cells);
            stand.end(needles);
        }
        return result(cells, needles, conditions);
    }

    /** One 20-degree-day step, in the order of figure 6. */
    private void step(Cell[] cells, int step) {
        spraying.before(calendar.day(step));
        frost.strike(cells, calendar.frostsBefore(step));
        shoots.grow(cells, step);
        population.develop(step);
        moths.emerge(cells);
        budSearch.settle(cells, step, winter.larvae);
        boolean anyLeave = feeding.feed(cells);
        budDamage.follow(cells);
        if (anyLeave) {
            disperse();
        } else {
            population.countLarvae();
        }
        population.countPupae();
        predators.attack(cells, calendar.daysSinceLastStep(step));
        fallParasites.attack();
        springParasites.attack();
        quality.thin(cells);
        if (fourthInstarDay == 0 && population.meanInstar() >= Stage.L4.number()) {
            fourthInstarDay = calendar.day(step);
            observer.atFourthInstar(cells);
        }
        spraying.afterStep(calendar.day(step));
        observer.afterStep(cells, calendar, step);
    }

    private void disperse() {
        dispersal.survey();
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            dispersal.move(brood, feeding.stayingShare[brood.stage]);
        }
        dispersal.countDead();
    }

    /** Stands at one elevation share a year's calendar. */
    private void layOutCalendar(WeatherYear weather, double offsetC) {
        if (weather != calendarWeather || offsetC != calendarOffsetC) {
            calendar.fill(weather.tminC(), weather.tmaxC(), offsetC);
            shoots.calendarChanged();
            calendarWeather = weather;
            calendarOffsetC = offsetC;
        }
    }

    private void begin(Crowns crowns, Cell[] cells, Conditions conditions) {
        shoots.begin(cells);
        weight.begin(cells);
        quality.begin(cells, conditions.habitat());
        budSearch.begin(cells, conditions.coneHosts());
        feeding.begin(cells);
        dispersal.begin(crowns);
        predators.begin(cells, conditions, winter.allBranchAreaM2);
        fallParasites.begin(conditions.enemies().fallParasites());
        springParasites.begin(conditions.enemies().springParasites());
    }

    private void end(Cell[] cells) {
        if (!calendar.isComplete()) {
            endYearEarly(cells);
        }
        ShootGrowth.finish(cells);
    }

    /** Whoever is not adult on 31 December dies. */
    private void endYearEarly(Cell[] cells) {
        spraying.before(Integer.MAX_VALUE);
        frost.strike(cells, calendar.frostsBefore(calendar.steps()));
        for (int i = 0; i < population.broods(); i++) {
            ledger.kill(Cause.UNFINISHED, population.brood(i), 1, 1);
        }
        double sheltered = budSearch.shelteredShare(calendar.steps());
        for (Cell cell : cells) {
            cell.die(
                    Cause.UNFINISHED, sheltered * winter.larvae[cell.index] + budSearch.mining(cell, calendar.steps()));
        }
    }

    private SeasonResult result(Cell[] cells, FoliageState needles, Conditions conditions) {
        List<Spray.Outcome> sprays = spraying.finish();
        double females = 0;
        double males = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            females += moths.females[cell];
            males += moths.males[cell];
        }
        return new SeasonResult(
                winter.allEggs,
                winter.midCrownMassesPerM2,
                winter.allLarvae,
                females + males,
                females,
                conditions.matedShare() * females,
                conditions.matedShare() * moths.potentialEggs,
                winter.branchAreaM2(cells, needles),
                fourthInstarDay,
                ledger.deaths(),
                sprays,
                observer.summaries(cells),
                observer.steps());
    }
}
