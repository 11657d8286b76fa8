package org.tortrix.models.western.outbreak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.tortrix.core.model.Replicate;
import org.tortrix.forest.foliage.Ageing;
import org.tortrix.models.western.season.Spray;
import org.tortrix.models.western.season.StandSeason;
import org.tortrix.weather.WeatherYear;

/** One replicate of a plan, year by year (figure 5). */
public final class Outbreak {
    /** Fewer stands are not worth sharing among threads. */
    private static final int FEWEST_IN_PARALLEL = 32;

    private final Plan plan;
    private final Replicate replicate;
    private final Observer observer;
    private final Ageing ageing;
    private final List<StandState> stands = new ArrayList<>();
    /** The indicator stands, whose seasons come first; and all others. */
    private final List<StandState> indicators = new ArrayList<>();

    private final List<StandState> followers = new ArrayList<>();
    /** For each insecticide, the day on which its time came in its indicator stand this year, or 0. */
    private final int[] indicatorDays;

    public Outbreak(Plan plan, Replicate replicate, Observer observer) {
        this.plan = plan;
        this.replicate = plan.stands().size() >= FEWEST_IN_PARALLEL
                ? replicate
                : new Replicate(replicate.random(), replicate.tables(), replicate.isShowcase(), 1);
        this.observer = observer;
        ageing = new Ageing(plan.values());
        List<Insecticide> insecticides = plan.treatments().insecticides();
        indicatorDays = new int[insecticides.size()];
        Set<String> unmet = new HashSet<>();
        insecticides.forEach(insecticide -> insecticide.indicator().ifPresent(unmet::add));
        for (Stand stand : plan.stands()) {
            StandState state = new StandState(stand);
            stands.add(state);
            (unmet.remove(stand.listedId()) ? indicators : followers).add(state);
        }
    }

    /** In the order of {@link Plan#stands}. */
    public List<StandState> stands() {
        return Collections.unmodifiableList(stands);
    }

    /** Runs all the plan's years. */
    public void run() {
        for (int year = plan.years().from(); year <= plan.years().to(); year++) {
            feed(year);
            endYear(year);
        }
    }

    /** The season in every stand, and then the laying of next year's eggs. Without eggs it reads no weather. */
    public void feed(int year) {
        replicate.stopIfCancelled();
        observer.spring(year, stands());
        Supplier<WeatherYear> weather = weather(year);
        Arrays.fill(indicatorDays, 0);
        if (!indicators.isEmpty()) {
            seasons(indicators, true, year, weather);
        }
        replicate.inParallel(
                followers.size(), (worker, from, to) -> seasons(followers.subList(from, to), false, year, weather));
        plan.eggLaying().lay(stands, plan.values(), replicate);
    }

    /** Shows the year to the observer, and ages the needles. */
    public void endYear(int year) {
        observer.autumn(year, stands());
        replicate.inParallel(stands.size(), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                StandState stand = stands.get(i);
                stand.lastDefoliationPct = stand.foliage().defoliationPct();
                ageing.age(stand.foliage());
            }
        });
    }

    private Supplier<WeatherYear> weather(int year) {
        for (StandState stand : stands) {
            if (stand.hasEggs()) {
                WeatherYear days = plan.weather().year(replicate.random(), year);
                return () -> days;
            }
        }
        return () -> plan.weather().year(replicate.random(), year);
    }

    private void seasons(List<StandState> some, boolean areIndicators, int year, Supplier<WeatherYear> weather) {
        SpareSeason.lend(plan.values(), season -> {
            for (StandState stand : some) {
                season(stand, areIndicators, year, weather, season);
            }
        });
    }

    private void season(
            StandState state, boolean isIndicator, int year, Supplier<WeatherYear> weather, StandSeason season) {
        List<Insecticide> insecticides = plan.treatments().insecticides();
        List<Spray> sprays = new ArrayList<>();
        int[] ruleOfSpray = new int[insecticides.size()];
        for (int rule = 0; rule < insecticides.size(); rule++) {
            Insecticide insecticide = insecticides.get(rule);
            boolean isDue = insecticide.isDue(state, year);
            if (isDue || (isIndicator && insecticide.isTimedBy(state.stand()))) {
                ruleOfSpray[sprays.size()] = rule;
                sprays.add(insecticide.spray(year, indicatorDays[rule], isDue));
            }
        }
        state.costPerHa = 0;
        state.sprayDay = 0;
        state.season = season.run(
                state.crowns(),
                state.foliage(),
                state.eggs,
                weather,
                plan.weather().offsetC(state.stand().elevationM()),
                plan.treatments().apply(state, year, plan.values(), sprays),
                observer.detail());
        for (int i = 0; i < sprays.size(); i++) {
            Insecticide insecticide = insecticides.get(ruleOfSpray[i]);
            Spray.Outcome outcome = state.season.sprays().get(i);
            if (isIndicator && insecticide.isTimedBy(state.stand())) {
                indicatorDays[ruleOfSpray[i]] = outcome.day();
            }
            if (outcome.applied()) {
                state.spend(insecticide.costPerHa());
                state.lastSprayYear = year;
                state.sprayDay = state.sprayDay == 0 ? outcome.day() : Math.min(state.sprayDay, outcome.day());
            }
        }
    }
}
