package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.Arrays;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.PointJob;
import org.tortrix.studies.experiment.Trial;

/** How badly the model meets what was observed, at points of the unit cube: minus the log likelihood. */
interface Misfit extends Serializable {
    /** The misfit of a point at which the model failed: it is ruled out. */
    double RULED_OUT = Double.POSITIVE_INFINITY;

    /** What its tasks' bench is set up for. */
    Experiment experiment();

    /** One point, with all its replicates. The trial's one value is the misfit. */
    Trial at(Bench bench, double[] shares);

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
        protected Trial run(Bench bench, int index) {
            return misfit.at(bench, shares[index]);
        }
    }
}
