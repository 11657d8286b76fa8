package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.studies.experiment.Laboratory;

/**
 * Sequential Monte Carlo (Del Moral, Doucet and Jasra 2006). A population passes by steps from the starting mixture q to
 * the likelihood L, through q^(1 - heat) L^heat. Each step reweights and resamples it, and then moves its members by
 * differential evolution (ter Braak 2006). All moves of one sweep run side by side.
 */
final class PosteriorSampler {
    static final Note UNMIXED = Note.warning(
            "The sampler moved too little to trust the intervals. Try more --samples, narrower ranges or fewer parameters.");

    private static final int MOST_STEPS = 60;
    /** Each step is as long as leaves this share of the population effective. */
    private static final double EFFECTIVE_SHARE = 0.5;

    /** How far the members move after a step: their summed squared moves, in variances. Fresh draws would give 2. */
    private static final double TRAVEL_PER_STEP = 0.7;

    private static final double TRAVEL_AT_END = 4;
    private static final double LEAST_TRAVEL_TRUSTED = 1.5;
    /** A population has missed the best fit if its own best is less likely by more than this, in logarithms. */
    private static final double MISSED = 3;
    /** Multiples of the best step for a normal posterior; the short ones serve narrow ridges and separate peaks. */
    private static final double[] STEP_SIZES = {1, 1, 0.6, 0.25};

    private static final double JITTER = 1e-5;

    private final Laboratory laboratory;
    private final Misfit misfit;
    private final double worth;
    private StartingMixture start;
    private final UniformRandomProvider random;
    private List<Candidate> population = List.of();
    private Candidate best;
    private double heat;

    /**
     * What the sampler found.
     *
     * @param draws equally likely points
     * @param isMixed whether it reached the likelihood, with its members moved well apart from their copies
     */
    record Posterior(Candidate best, List<Candidate> draws, boolean isMixed) {}

    /** {@code worth} is what one observation counts for, at most 1. */
    PosteriorSampler(Laboratory laboratory, Misfit misfit, double worth, Candidate best, UniformRandomProvider random) {
        this.laboratory = laboratory;
        this.misfit = misfit;
        this.worth = worth;
        this.best = best;
        this.start = StartingMixture.even(best.shares().length);
        this.random = random;
    }

    /**
     * Starts evenly over the ranges, since a population narrows more surely than it widens. Only if that misses the best
     * fit does it start again with members around it.
     */
    Posterior sample(int size) {
        Posterior found = sampleFromStart(size);
        double nearest = Collections.min(found.draws(), Candidate.BEST_FIRST).misfit();
        if (worth * (nearest - best.misfit()) <= MISSED + misfit.dimensions() / 2.0) {
            return found;
        }
        start = StartingMixture.around(best.shares());
        found = sampleFromStart(size);
        if (found.draws().stream().allMatch(Candidate::isRuledOut)) {
            throw laboratory.giveUp("the model failed at every point around the best fit");
        }
        return found;
    }

    private Posterior sampleFromStart(int size) {
        laboratory.stage("Sampling", size + tasksFor(5, size));
        heat = 0;
        double[][] first = start.draw(size, random);
        population = Candidate.of(first, misfit.at(laboratory, first));
        if (population.stream().allMatch(Candidate::isRuledOut)) {
            return new Posterior(best, population, false);
        }
        double travel = 0;
        for (int step = 0; heat < 1 && step < MOST_STEPS; step++) {
            double[] gains = population.stream().mapToDouble(this::gain).toArray();
            double rise = rise(gains);
            heat = rise == 1 - heat ? 1 : heat + rise;
            // The heat grows about threefold in a step.
            laboratory.expect(tasksFor(Math.ceil(-Math.log(heat) / Math.log(3)), size));
            resample(weights(gains, rise));
            double wanted = heat < 1 ? TRAVEL_PER_STEP : TRAVEL_AT_END;
            travel = 0;
            for (int sweep = 0; travel < wanted && sweep < 2 * sweepsFor(wanted); sweep++) {
                travel += sweep();
            }
        }
        return new Posterior(best, population, heat == 1 && travel >= LEAST_TRAVEL_TRUSTED);
    }

    /** About how many sweeps a posterior near the normal takes to travel so far. */
    private double sweepsFor(double travel) {
        return travel * (2 + 1.5 * misfit.dimensions());
    }

    private long tasksFor(double steps, int size) {
        return (long) (sweepsFor(steps * TRAVEL_PER_STEP + TRAVEL_AT_END) * size);
    }

    /** The log of L / q. */
    private double gain(Candidate candidate) {
        return -worth * candidate.misfit() - start.logDensity(candidate.shares());
    }

    private double rise(double[] gains) {
        double wanted =
                EFFECTIVE_SHARE * Arrays.stream(gains).filter(Double::isFinite).count();
        double rise = 1 - heat;
        while (effectiveSize(weights(gains, rise)) < wanted) {
            rise *= 0.9;
        }
        return rise;
    }

    private static double[] weights(double[] gains, double rise) {
        double largest = StatUtils.max(gains);
        return Arrays.stream(gains)
                .map(gain -> Math.exp(rise * (gain - largest)))
                .toArray();
    }

    private static double effectiveSize(double[] weights) {
        return Math.pow(StatUtils.sum(weights), 2) / StatUtils.sumSq(weights);
    }

    /** Systematic resampling. */
    private void resample(double[] weights) {
        double spacing = StatUtils.sum(weights) / weights.length;
        double offset = random.nextDouble();
        List<Candidate> kept = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i];
            while (kept.size() < weights.length && (kept.size() + offset) * spacing < sum) {
                kept.add(population.get(i));
            }
        }
        population = kept;
    }

    /** Offers each member one Metropolis move, and returns their mean squared move in variances, along the slowest axis. */
    private double sweep() {
        List<double[]> proposals =
                population.stream().map(each -> propose(each.shares())).toList();
        int[] inside = IntStream.range(0, proposals.size())
                .filter(i -> Arrays.stream(proposals.get(i)).allMatch(Bounds.SHARE::contains))
                .toArray();
        double[] misfits = misfit.at(
                laboratory, Arrays.stream(inside).mapToObj(proposals::get).toArray(double[][]::new));
        double[] squares = new double[misfit.dimensions()];
        for (int k = 0; k < inside.length; k++) {
            Candidate proposed = new Candidate(proposals.get(inside[k]), misfits[k]);
            best = proposed.misfit() < best.misfit() ? proposed : best;
            if (Math.log(random.nextDouble()) < logDensity(proposed) - logDensity(population.get(inside[k]))) {
                double[] from = population.set(inside[k], proposed).shares();
                Arrays.setAll(squares, d -> squares[d] + Math.pow(proposed.shares()[d] - from[d], 2));
            }
        }
        return IntStream.range(0, squares.length)
                .mapToDouble(d -> squares[d]
                        / population.size()
                        / (JITTER * JITTER
                                + StatUtils.variance(population.stream()
                                        .mapToDouble(each -> each.shares()[d])
                                        .toArray())))
                .min()
                .orElseThrow();
    }

    private double logDensity(Candidate candidate) {
        return start.logDensity(candidate.shares()) + heat * gain(candidate);
    }

    private double[] propose(double[] from) {
        double[] one = population.get(random.nextInt(population.size())).shares();
        double[] other = population.get(random.nextInt(population.size())).shares();
        double size = STEP_SIZES[random.nextInt(STEP_SIZES.length)] * 2.38 / Math.sqrt(2.0 * from.length);
        double[] to = new double[from.length];
        Arrays.setAll(to, d -> from[d] + size * (one[d] - other[d]) + JITTER * (2 * random.nextDouble() - 1));
        return to;
    }
}
