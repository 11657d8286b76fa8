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
    private final Foliage foliage;
    private final Population population;
    private final Ledger ledger = new Ledger();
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
        foliage = new Foliage(values);
        population = new Population(life);
        winter = new Winter(values);
        frost = new Frost(values, foliage, population, ledger);
        shoots = new ShootGrowth(values, life, calendar, foliage);
        weight = new FemaleWeight(values, life);
        quality = new FoliageQuality(values, life, population, ledger);
        moths = new MothEmergence(values, population, weight, quality);
        dispersal = values.variant().equals(WesternParameters.VERSION_1989)
                ? new Dispersal1989(values, foliage, ledger)
                : new Dispersal1991(values, foliage, ledger);
        budSearch = new BudSearch(values, life, foliage, population, dispersal, ledger);
        feeding = new Feeding(values, life, foliage, population, weight);
        budDamage = new BudDamage(values, foliage);
        predators = new Predators(values, population, ledger);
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
        spraying = new Spraying(foliage, population, ledger);
        observer = new CellObserver(foliage, population, winter, budSearch, moths, ledger);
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
        foliage.begin(crowns, needles);
        winter.pass(crowns, needles, eggs);
        population.begin(crowns);
        ledger.begin(crowns, detail);
        moths.begin(crowns);
        spraying.begin(conditions.sprays(), winter.allLarvae);
        observer.begin(detail);
        fourthInstarDay = 0;
        if (winter.allLarvae > 0) {
            layOutCalendar(weather.get(), offsetC);
            begin(crowns, conditions);
            for (int step = 0; step < calendar.steps(); step++) {
                step(crowns, conditions, step);
            }
            end(crowns);
            foliage.end(crowns, needles);
        }
        return result(crowns, needles, conditions);
    }

    /** One 20-degree-day step, in the order of figure 6. */
    private void step(Crowns crowns, Conditions conditions, int step) {
        spraying.before(calendar.day(step));
        frost.strike(crowns, calendar.frostsBefore(step));
        shoots.grow(crowns, step);
        population.develop(step);
        moths.emerge(crowns);
        budSearch.settle(crowns, step, winter.larvae);
        boolean anyLeave = feeding.feed(crowns);
        budDamage.follow(feeding.demandG);
        if (anyLeave) {
            disperse(crowns);
        }
        predators.attack(calendar.daysSinceLastStep(step));
        fallParasites.attack(conditions.enemies().fallParasites());
        springParasites.attack(conditions.enemies().springParasites());
        quality.thin();
        if (fourthInstarDay == 0 && population.meanInstar() >= Stage.L4.number()) {
            fourthInstarDay = calendar.day(step);
            observer.atFourthInstar();
        }
        spraying.afterStep(calendar.day(step));
        observer.afterStep(crowns, calendar, step);
    }

    private void disperse(Crowns crowns) {
        dispersal.survey(crowns, feeding.hasFood);
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            dispersal.move(crowns, brood, feeding.stayingShare[brood.stage]);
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

    private void begin(Crowns crowns, Conditions conditions) {
        shoots.begin(crowns);
        weight.begin(crowns);
        quality.begin(crowns, conditions.habitat());
        budSearch.begin(crowns, conditions.coneHosts());
        feeding.begin(crowns);
        dispersal.begin(crowns);
        predators.begin(crowns, conditions, winter.allBranchAreaM2);
    }

    /** Whoever is not adult on 31 December dies. */
    private void end(Crowns crowns) {
        if (!calendar.isComplete()) {
            spraying.before(Integer.MAX_VALUE);
            frost.strike(crowns, calendar.frostsBefore(calendar.steps()));
            for (int i = 0; i < population.broods(); i++) {
                ledger.kill(Cause.UNFINISHED, population.brood(i), 1, 1);
            }
            double sheltered = budSearch.shelteredShare(calendar.steps());
            for (int cell = 0; cell < crowns.cells; cell++) {
                ledger.add(
                        Cause.UNFINISHED,
                        cell,
                        sheltered * winter.larvae[cell] + budSearch.mining(cell, calendar.steps()));
            }
        }
        shoots.finish();
    }

    private SeasonResult result(Crowns crowns, FoliageState needles, Conditions conditions) {
        List<Spray.Outcome> sprays = spraying.finish();
        double females = 0;
        double males = 0;
        for (int cell = 0; cell < crowns.cells; cell++) {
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
                winter.branchAreaM2(crowns, needles),
                fourthInstarDay,
                ledger.deaths(),
                sprays,
                observer.summaries(crowns),
                observer.steps());
    }
}
