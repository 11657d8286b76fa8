package org.tortrix.studies.calibration;

import java.util.List;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Response;
import org.tortrix.studies.experiment.Trial;

/** The misfit of one alternative to yearly observations. */
record SeriesMisfit(Experiment experiment, Target target) implements Misfit {
    @Override
    public List<Trial> at(Bench bench, List<double[]> shares) {
        return bench.runReplicates(values(shares)).stream().map(this::of).toList();
    }

    private Trial of(List<Trial> runs) {
        double[][] replicates = new double[runs.size()][];
        for (int r = 0; r < replicates.length; r++) {
            Trial run = runs.get(r);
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
