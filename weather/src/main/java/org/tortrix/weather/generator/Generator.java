package org.tortrix.weather.generator;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Makes synthetic days for a climate, as Sheehan et al. 1989 outline it: correlated normal temperatures that depend on
 * the day before, wet days from a first-order Markov chain, and gamma amounts. Immutable.
 */
public final class Generator {
    /** A day with less is dry: just under the hundredth of an inch that gauges in the United States resolve. */
    public static final double WET_DAY_MM = 0.25;

    private final Climate climate;
    private final TemperaturePlan common;
    private final TemperaturePlan leap;

    public Generator(Climate climate) {
        this.climate = climate;
        common = new TemperaturePlan(climate, false);
        leap = new TemperaturePlan(climate, true);
    }

    public Climate climate() {
        return climate;
    }

    /**
     * Fills the days of the year from {@code firstDay} to {@code lastDay}, and perhaps others, in arrays as long as the
     * year. A day's values do not depend on which days are asked for.
     */
    public void temperatures(UniformRandomProvider random, int firstDay, int lastDay, double[] tminC, double[] tmaxC) {
        (tminC.length == 366 ? leap : common).fill(random, firstDay - 1, lastDay - 1, tminC, tmaxC);
    }

    /** A year's precipitation; NaN throughout if the climate has none. */
    public double[] precipitationMm(UniformRandomProvider random, boolean isLeap) {
        double[] amounts = new double[isLeap ? 366 : 365];
        if (!climate.hasRain()) {
            Arrays.fill(amounts, Double.NaN);
            return amounts;
        }
        boolean isWet = random.nextDouble() < rain(11).wetShare();
        int day = 0;
        for (int month = 0; month < 12; month++) {
            Climate.Rain rain = rain(month);
            ContinuousSampler excessMm = excessMm(rain, random);
            for (int end = day + java.time.Month.of(month + 1).length(isLeap); day < end; day++) {
                isWet = random.nextDouble() < (isWet ? rain.wetAfterWet() : rain.wetAfterDry());
                amounts[day] = isWet ? WET_DAY_MM + excessMm.sample() : 0;
            }
        }
        return amounts;
    }

    /** The amount above the least of a wet day: a gamma variable with the month's mean and variance. */
    private static ContinuousSampler excessMm(Climate.Rain rain, UniformRandomProvider random) {
        double meanMm = Math.max(0, rain.meanMm() - WET_DAY_MM);
        double variance = rain.sdMm() * rain.sdMm();
        return meanMm == 0 || variance == 0
                ? () -> meanMm
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, meanMm * meanMm / variance, variance / meanMm);
    }

    private Climate.Rain rain(int month) {
        return climate.months().get(month).rain().orElseThrow();
    }
}
