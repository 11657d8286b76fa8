package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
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

    /** With more, replaying the optimiser can cost more than running its points together saves. */
    private static final int MOST_DIMENSIONS_REPLAYED = 8;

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

    /** What one search has tried. */
    private static final class Search {
        final int index;
        /** From its start on. */
        final List<Candidate> seen = new ArrayList<>();

        private final List<Trial> trials = new ArrayList<>();

        Search(int index, Candidate start) {
            this.index = index;
            seen.add(start);
        }

        void add(double[] point, Trial trial) {
            seen.add(new Candidate(point, trial.values()[0]));
            trials.add(trial);
        }

        /** The values are the best point and then its misfit. */
        Trial best() {
            Candidate best = Collections.min(seen, Candidate.BEST_FIRST);
            return new Trial(
                    DoubleStream.concat(Arrays.stream(best.shares()), DoubleStream.of(best.misfit()))
                            .toArray(),
                    trials.stream().mapToInt(Trial::runs).sum(),
                    trials.stream().flatMap(trial -> trial.failures().stream()).toList());
        }
    }

    /** A whole search is one task, since each generation of its points follows from the last. */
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
            List<Search> searches = IntStream.range(from, to)
                    .mapToObj(index -> new Search(index, starts.get(index)))
                    .toList();
            if (bench.runsAtOnce() > misfit.experiment().replicates() && isReplayed()) {
                byGenerations(bench, searches);
            } else {
                for (Search search : searches) {
                    optimize(
                            search.index,
                            search.seen,
                            MaxEval.unlimited(),
                            point -> search.add(
                                    point, misfit.at(bench, List.of(point)).get(0)));
                }
            }
            return searches.stream().map(Search::best).toList();
        }

        @Override
        protected int runsPerTask() {
            return isReplayed() ? population() * misfit.experiment().replicates() : Integer.MAX_VALUE;
        }

        private boolean isReplayed() {
            return misfit.dimensions() <= MOST_DIMENSIONS_REPLAYED;
        }

        /** The next generations of all searches run together. */
        private void byGenerations(Bench bench, List<Search> searches) {
            List<Search> going = new ArrayList<>(searches);
            while (!going.isEmpty()) {
                List<Search> asking = new ArrayList<>();
                List<double[]> points = new ArrayList<>();
                for (Search search : going) {
                    for (double[] point : nextGeneration(search.index, search.seen)) {
                        asking.add(search);
                        points.add(point);
                    }
                }
                List<Trial> made = misfit.at(bench, points);
                for (int i = 0; i < points.size(); i++) {
                    asking.get(i).add(points.get(i), made.get(i));
                }
                going.retainAll(asking);
            }
        }

        /**
         * The optimiser asks for one point at a time, although those of a generation do not depend on one another. So it is
         * replayed on the misfits that are known, and stopped when it has asked for a generation more. The points are those
         * that it would have asked for anyway, and there are none once it has finished.
         */
        private List<double[]> nextGeneration(int index, List<Candidate> seen) {
            List<double[]> asked = new ArrayList<>();
            // Before its first generation it asks for the start.
            optimize(index, seen, new MaxEval(Math.max(1, seen.size() - 1) + population()), asked::add);
            return asked;
        }

        private int population() {
            return 4 + (int) (3 * Math.log(misfit.dimensions()));
        }

        /** Answers from {@code seen}, after the start. Any further point goes to {@code unknown}, which may add it there. */
        private void optimize(int index, List<Candidate> seen, MaxEval limit, Consumer<double[]> unknown) {
            int size = misfit.dimensions();
            AtomicInteger asked = new AtomicInteger();
            ObjectiveFunction objective = new ObjectiveFunction(shares -> {
                int place = asked.incrementAndGet();
                if (place >= seen.size()) {
                    unknown.accept(shares.clone());
                }
                // The optimiser only ranks its points, and cannot take an infinity.
                return place >= seen.size() || seen.get(place).isRuledOut()
                        ? Float.MAX_VALUE
                        : seen.get(place).misfit();
            });
            int generations = EVALUATIONS_PER_DIMENSION * (size + 1) / population();
            Well19937c generator =
                    new Well19937c(random.stream("search", "", index).nextLong());
            ConvergenceChecker<PointValuePair> ends = (step, before, now) ->
                    asked.get() < seen.size() && isSettled(seen.subList(0, asked.get() + 1), 2 * population());
            new CMAESOptimizer(generations, 0, true, 0, 0, generator, false, ends)
                    .optimize(
                            limit,
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(starts.get(index).shares()),
                            new SimpleBounds(filled(size, 0), filled(size, 1)),
                            new CMAESOptimizer.Sigma(filled(size, FIRST_STEP)),
                            new CMAESOptimizer.PopulationSize(population()));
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
