package org.tortrix.studies.calibration;

import java.util.List;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Response;
import org.tortrix.studies.experiment.Trial;

/** The misfit of one alternative to yearly observations. */
record SeriesMisfit(Experiment experiment, Target target) implements Misfit {
    @Override
    public Trial at(Bench bench, double[] shares) {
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
}
