package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Response;
import org.tortrix.studies.experiment.Trial;

/** The misfit to targets, which may lie in several alternatives. */
record AimMisfit(AimRuns runs) implements Misfit {
    @Override
    public Experiment experiment() {
        return runs.experiments().get(0);
    }

    @Override
    public Trial at(Bench bench, double[] shares) {
        double[] point = Factor.values(experiment().factors(), shares);
        List<Trial.Failure> failures = new ArrayList<>();
        double[] values = runs.values(each -> {
            double[][] replicates = new double[each.replicates()][];
            for (int r = 0; r < replicates.length; r++) {
                Trial run = bench.beside(each).run(point, each.firstReplicate() + r);
                replicates[r] = run.values();
                failures.addAll(run.failures());
            }
            return new Response(replicates);
        });
        double misfit = IntStream.range(0, values.length)
                .mapToDouble(i -> runs.aims().get(i).misfit(values[i]))
                .sum();
        return new Trial(
                new double[] {failures.isEmpty() ? misfit : RULED_OUT},
                runs.experiments().size() * experiment().replicates(),
                failures);
    }
}
