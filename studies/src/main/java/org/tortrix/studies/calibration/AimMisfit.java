package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tortrix.studies.experiment.Bench;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Response;
import org.tortrix.studies.experiment.Trial;

/** The misfit to targets, which may lie in several alternatives. */
record AimMisfit(AimRuns runs) implements Misfit {
    @Override
    public Experiment experiment() {
        return runs.experiments().get(0);
    }

    @Override
    public List<Trial> at(Bench bench, List<double[]> shares) {
        List<double[]> points = values(shares);
        Map<String, List<List<Trial>>> byAlternative = new HashMap<>();
        for (Experiment each : runs.experiments()) {
            byAlternative.put(each.alternative(), bench.beside(each).runReplicates(points));
        }
        return IntStream.range(0, points.size())
                .mapToObj(point -> of(each -> Objects.requireNonNull(byAlternative.get(each.alternative()))
                        .get(point)))
                .toList();
    }

    private Trial of(Function<Experiment, List<Trial>> replicates) {
        List<Trial.Failure> failures = new ArrayList<>();
        double[] values = runs.values(each -> {
            List<Trial> trials = replicates.apply(each);
            trials.forEach(run -> failures.addAll(run.failures()));
            return new Response(trials.stream().map(Trial::values).toArray(double[][]::new));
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
