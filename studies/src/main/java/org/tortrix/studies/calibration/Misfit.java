package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.PointJob;
import org.tortrix.studies.experiment.Trial;

/** How badly the model meets what was observed, at points of the unit cube: minus the log likelihood. */
interface Misfit extends Serializable {
    /** The misfit of a point at which the model failed: it is ruled out. */
    double RULED_OUT = Double.POSITIVE_INFINITY;

    /** What its tasks' bench is set up for. */
    Experiment experiment();

    /** A trial for each point, with all its replicates. Its one value is the misfit. */
    List<Trial> at(Bench bench, List<double[]> shares);

    /** The factors' values at some points. */
    default List<double[]> values(List<double[]> shares) {
        return shares.stream()
                .map(point -> Factor.values(experiment().factors(), point))
                .toList();
    }

    /** Many points, each as one task. */
    default double[] at(Laboratory laboratory, double[][] shares) {
        return Arrays.stream(laboratory.run(new Points(this, shares), shares.length))
                .mapToDouble(values -> values[0])
                .toArray();
    }

    default int dimensions() {
        return experiment().factors().size();
    }

    /** A task for each point. */
    final class Points extends PointJob {
        private static final long serialVersionUID = 1L;

        private final Misfit misfit;
        private final double[][] shares;

        Points(Misfit misfit, double[][] shares) {
            super(misfit.experiment());
            this.misfit = misfit;
            this.shares = shares;
        }

        @Override
        protected List<Trial> run(Bench bench, int from, int to) {
            return misfit.at(bench, Arrays.asList(shares).subList(from, to));
        }

        @Override
        protected int runsPerTask() {
            return misfit.experiment().replicates();
        }
    }
}
