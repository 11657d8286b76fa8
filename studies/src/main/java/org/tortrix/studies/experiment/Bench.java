package org.tortrix.studies.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;

/** An experiment bound to a scenario, where its runs take place. Names are looked up once. Thread-safe. */
public final class Bench {
    private final Scenario scenario;
    private final Experiment experiment;
    private final Alternative alternative;
    private final Set<String> tables;
    private final long seed;
    /** For each factor the cells that it sets, or nothing for an input. */
    private final List<Optional<Selection>> selections;

    private final Map<String, Bench> others = new ConcurrentHashMap<>();

    public Bench(Scenario scenario, Experiment experiment) {
        this.scenario = scenario;
        this.experiment = experiment;
        this.alternative = scenario.alternative(experiment.alternative(), Place.of("the study"));
        this.tables = experiment.reading().tables();
        this.seed = scenario.seed();
        this.selections = experiment.factors().stream()
                .map(factor -> alternative.parameter(factor.name(), factor.place()))
                .toList();
    }

    /** The bench of another alternative, for a task that runs several. Each alternative has one experiment. */
    public Bench beside(Experiment other) {
        return others.computeIfAbsent(other.alternative(), unused -> new Bench(scenario, other));
    }

    /** One run. Whatever stops it, short of a cancellation, comes back as a failure with its inputs. */
    public Trial run(double[] point, int replicate) {
        RandomStreams random = new RandomStreams(seed, replicate);
        Replicate run = new Replicate(random, tables, false, 1);
        run.stopIfCancelled();
        try {
            Simulation simulation = scenario.model().prepare(setup(point, random));
            return new Trial(experiment.reading().read(simulation, simulation.run(run)), 1, List.of());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            run.stopIfCancelled();
            boolean isExplained = e instanceof RunFailure || e instanceof InputException;
            String message = isExplained ? String.valueOf(e.getMessage()) : e.toString();
            return new Trial(
                    new double[0], 1, List.of(new Trial.Failure(alternative.name(), replicate, point, message)));
        }
    }

    /** Parameters are set without checking the scenario anew, since their ranges were checked. */
    private Setup setup(double[] point, RandomStreams random) {
        List<Setting> inputs = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            if (selections.get(i).isEmpty() && !Double.isNaN(point[i])) {
                inputs.add(experiment.factors().get(i).setting(point[i]));
            }
        }
        Setup setup = (inputs.isEmpty() ? alternative : alternative.with(inputs)).setup(random);
        ParameterValues values = setup.parameters();
        for (int i = 0; i < point.length; i++) {
            if (selections.get(i).isPresent() && !Double.isNaN(point[i])) {
                values = selections.get(i).get().apply(values, point[i]);
            }
        }
        return new Setup(values, setup.inputs(), setup.files());
    }
}
