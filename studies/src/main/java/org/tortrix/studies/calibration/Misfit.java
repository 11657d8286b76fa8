package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.PointJob;
import org.tortrix.studies.experiment.Response;
import org.tortrix.studies.experiment.Trial;

/** How badly the model meets the target at points of the unit cube. */
record Misfit(Experiment experiment, Target target) implements Serializable {
    /** The misfit of a point at which the model failed: it is ruled out. */
    static final double RULED_OUT = Double.POSITIVE_INFINITY;

    /** One point, with all its replicates. The trial's one value is the misfit. */
    Trial at(Bench bench, double[] shares) {
        double[] point = Factor.values(experiment.factors(), shares);
        double[][] replicates = new double[experiment.replicates()][];
        for (int r = 0; r < replicates.length; r++) {
            Trial run = bench.run(point, experiment.firstReplicate() + r);
            if (!run.failures().isEmpty()) {
                return new Trial(new double[] {RULED_OUT}, r + 1, run.failures());
            }
            replicates[r] = run.values();
        }
        return new Trial(
                new double[] {target.misfit(target.prediction(new Response(replicates)))},
                replicates.length,
                List.of());
    }

    /** Many points, each as one task. */
    double[] at(Laboratory laboratory, double[][] shares) {
        return Arrays.stream(laboratory.run(new Points(this, shares), shares.length))
                .mapToDouble(values -> values[0])
                .toArray();
    }

    int dimensions() {
        return experiment.factors().size();
    }

    private static final class Points extends PointJob {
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
