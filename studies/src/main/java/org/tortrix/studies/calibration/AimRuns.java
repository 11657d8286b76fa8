package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.List;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Reading;
import org.tortrix.studies.experiment.Response;

/** The runs that some targets need: an experiment for each alternative, which reads all its measures at once. */
public record AimRuns(List<Aim> aims, List<Experiment> experiments) implements Serializable {
    /** Runs each experiment at a point. */
    @FunctionalInterface
    public interface Runs {
        Response of(Experiment experiment);
    }

    public static AimRuns of(List<Aim> aims, List<Factor> factors, int firstReplicate, int replicates) {
        return new AimRuns(
                aims,
                aims.stream()
                        .flatMap(Aim::alternatives)
                        .distinct()
                        .map(name -> new Experiment(
                                name,
                                factors,
                                new Reading.OfMeasures(using(aims, name).stream()
                                        .map(Aim::measure)
                                        .toList()),
                                firstReplicate,
                                replicates))
                        .toList());
    }

    /** Each target's value: the mean over the replicates; NaN if it has none. */
    public double[] values(Runs runs) {
        double[] values = new double[aims.size()];
        for (Experiment experiment : experiments) {
            Response response = runs.of(experiment);
            String name = experiment.alternative();
            int read = 0;
            for (int i = 0; i < values.length; i++) {
                Aim aim = aims.get(i);
                if (aim.alternatives().anyMatch(name::equals)) {
                    int sign = (aim.alternative().equals(name) ? 1 : 0)
                            - (aim.minus().equals(name) ? 1 : 0);
                    values[i] += sign * response.mean(read++);
                }
            }
        }
        return values;
    }

    private static List<Aim> using(List<Aim> aims, String alternative) {
        return aims.stream()
                .filter(aim -> aim.alternatives().anyMatch(alternative::equals))
                .toList();
    }
}
