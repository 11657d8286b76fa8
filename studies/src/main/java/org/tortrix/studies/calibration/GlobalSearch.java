package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Designs;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.PointJob;
import org.tortrix.studies.experiment.Trial;

/** Finds the best fit: an even scatter over the ranges, then CMA-ES (Hansen and Ostermeier 2001) from its best points. */
final class GlobalSearch {
    private static final int SEARCHES = 4;
    private static final int SCATTER_PER_DIMENSION = 32;
    private static final int EVALUATIONS_PER_DIMENSION = 120;
    private static final double FIRST_STEP = 0.1;
    /** A search ends when a generation's misfits agree within this, which no test could tell apart. */
    private static final double SETTLED = 0.01;

    private GlobalSearch() {}

    static Candidate best(Laboratory laboratory, Misfit misfit, int scatter, RandomStreams random) {
        int count = Math.max(scatter, SCATTER_PER_DIMENSION * misfit.dimensions());
        double[][] shares = Designs.sobol(count, misfit.dimensions(), random.stream("scatter"));
        laboratory.stage("Scouting", count);
        List<Candidate> starts = Candidate.of(shares, misfit.at(laboratory, shares)).stream()
                .filter(candidate -> !candidate.isRuledOut())
                .sorted(Candidate.BEST_FIRST)
                .limit(SEARCHES)
                .toList();
        if (starts.isEmpty()) {
            throw laboratory.giveUp("the model failed at all " + count + " points that were tried");
        }
        laboratory.stage("Searching", starts.size());
        return Arrays.stream(laboratory.run(new Searches(misfit, starts, random), starts.size()))
                .map(found -> new Candidate(Arrays.copyOf(found, found.length - 1), found[found.length - 1]))
                .min(Candidate.BEST_FIRST)
                .orElseThrow();
    }

    /** A whole search is one task, since the optimiser asks for its points one by one. */
    private static final class Searches extends PointJob {
        private static final long serialVersionUID = 1L;

        private final Misfit misfit;
        private final List<Candidate> starts;
        private final RandomStreams random;

        Searches(Misfit misfit, List<Candidate> starts, RandomStreams random) {
            super(misfit.experiment());
            this.misfit = misfit;
            this.starts = starts;
            this.random = random;
        }

        @Override
        protected List<Trial> run(Bench bench, int from, int to) {
            return IntStream.range(from, to)
                    .mapToObj(index -> search(bench, index))
                    .toList();
        }

        @Override
        protected int runsPerTask() {
            return Integer.MAX_VALUE;
        }

        /** The values are the best point and then its misfit. */
        private Trial search(Bench bench, int index) {
            Candidate start = starts.get(index);
            int size = misfit.dimensions();
            int population = 4 + (int) (3 * Math.log(size));
            List<Candidate> seen = new ArrayList<>(List.of(start));
            List<Trial> trials = new ArrayList<>();
            ObjectiveFunction objective = new ObjectiveFunction(shares -> {
                Trial trial = misfit.at(bench, List.of(shares)).get(0);
                trials.add(trial);
                Candidate candidate = new Candidate(shares.clone(), trial.values()[0]);
                seen.add(candidate);
                // The optimiser only ranks its points, and cannot take an infinity.
                return candidate.isRuledOut() ? Float.MAX_VALUE : candidate.misfit();
            });
            int generations = EVALUATIONS_PER_DIMENSION * (size + 1) / population;
            Well19937c generator =
                    new Well19937c(random.stream("search", "", index).nextLong());
            new CMAESOptimizer(
                            generations,
                            0,
                            true,
                            0,
                            0,
                            generator,
                            false,
                            (step, before, now) -> isSettled(seen, 2 * population))
                    .optimize(
                            MaxEval.unlimited(),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(start.shares()),
                            new SimpleBounds(filled(size, 0), filled(size, 1)),
                            new CMAESOptimizer.Sigma(filled(size, FIRST_STEP)),
                            new CMAESOptimizer.PopulationSize(population));
            Candidate best = Collections.min(seen, Candidate.BEST_FIRST);
            return new Trial(
                    DoubleStream.concat(Arrays.stream(best.shares()), DoubleStream.of(best.misfit()))
                            .toArray(),
                    trials.stream().mapToInt(Trial::runs).sum(),
                    trials.stream().flatMap(trial -> trial.failures().stream()).toList());
        }

        private static boolean isSettled(List<Candidate> seen, int last) {
            DoubleSummaryStatistics recent = seen.subList(Math.max(0, seen.size() - last), seen.size()).stream()
                    .mapToDouble(Candidate::misfit)
                    .summaryStatistics();
            return recent.getCount() == last && recent.getMax() - recent.getMin() < SETTLED;
        }

        private static double[] filled(int size, double value) {
            return DoubleStream.generate(() -> value).limit(size).toArray();
        }
    }
}
