package org.tortrix.studies.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;
import org.tortrix.studies.ensemble.Groups;

/** An experiment bound to a scenario, where its runs take place. Names are looked up once. Thread-safe. */
public final class Bench {
    private final Scenario scenario;
    private final Experiment experiment;
    private final Alternative alternative;
    private final Set<String> tables;
    private final List<TableSpec> narrowTables;
    private final long seed;
    private final int runsAtOnce;
    /** For each factor the cells that it sets, or nothing for an input. */
    private final List<Optional<Selection>> selections;

    private final Map<String, Bench> others = new ConcurrentHashMap<>();

    public Bench(Scenario scenario, Experiment experiment) {
        this.scenario = scenario;
        this.experiment = experiment;
        this.alternative = scenario.alternative(experiment.alternative(), Place.of("the study"));
        this.tables = experiment.reading().tables();
        this.seed = scenario.seed();
        Simulation first = alternative.simulation(scenario.random(1));
        this.narrowTables = experiment.reading().narrowTables().stream()
                .filter(table -> !first.narrowedTo(table).equals(first))
                .toList();
        Set<String> whole = new HashSet<>(tables);
        narrowTables.forEach(table -> whole.remove(table.name()));
        this.runsAtOnce = Groups.ofPoints(scenario.model(), first, whole);
        this.selections = experiment.factors().stream()
                .map(factor -> alternative.parameter(factor.name(), factor.place()))
                .toList();
    }

    /** The bench of another alternative, for a task that runs several. Each alternative has one experiment. */
    public Bench beside(Experiment other) {
        return others.computeIfAbsent(other.alternative(), unused -> new Bench(scenario, other));
    }

    /** A run that is asked for. */
    public record Request(double[] point, int replicate) {}

    /** How many runs are best asked for together. */
    public int runsAtOnce() {
        return runsAtOnce;
    }

    /** Each replicate of the experiment at each point: by point, and then by replicate. */
    public List<List<Trial>> runReplicates(List<double[]> points) {
        List<Request> requests = new ArrayList<>();
        for (double[] point : points) {
            for (int r = 0; r < experiment.replicates(); r++) {
                requests.add(new Request(point, experiment.firstReplicate() + r));
            }
        }
        List<Trial> trials = run(requests);
        return IntStream.range(0, points.size())
                .mapToObj(i -> trials.subList(i * experiment.replicates(), (i + 1) * experiment.replicates()))
                .toList();
    }

    /** A trial for each. Whatever stops a run, short of a cancellation, comes back as a failure with its inputs. */
    public List<Trial> run(List<Request> requests) {
        List<Trial> trials = new ArrayList<>();
        for (int first = 0; first < requests.size(); first += runsAtOnce) {
            trials.addAll(attempt(requests.subList(first, Math.min(requests.size(), first + runsAtOnce))));
        }
        return trials;
    }

    /** If one fails, each half is run again, until it stands alone. */
    private List<Trial> attempt(List<Request> requests) {
        Replicate first = replicate(requests.get(0));
        first.stopIfCancelled();
        try {
            return together(requests);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            first.stopIfCancelled();
            if (requests.size() > 1) {
                List<Trial> trials = new ArrayList<>(attempt(requests.subList(0, requests.size() / 2)));
                trials.addAll(attempt(requests.subList(requests.size() / 2, requests.size())));
                return trials;
            }
            boolean isExplained = e instanceof RunFailure || e instanceof InputException;
            String message = isExplained ? String.valueOf(e.getMessage()) : e.toString();
            return List.of(new Trial(
                    new double[0],
                    1,
                    List.of(new Trial.Failure(
                            alternative.name(), first.number(), requests.get(0).point(), message))));
        }
    }

    private List<Trial> together(List<Request> requests) {
        List<RunRequest> runs = new ArrayList<>();
        for (Request request : requests) {
            Replicate replicate = replicate(request);
            Simulation simulation = scenario.model().prepare(setup(request.point(), replicate.random()));
            for (TableSpec table : narrowTables) {
                simulation = simulation.narrowedTo(table);
            }
            runs.add(new RunRequest(simulation, replicate));
        }
        List<Trial> trials = new ArrayList<>();
        for (Results results : scenario.model().runAll(runs)) {
            Simulation simulation = runs.get(trials.size()).simulation();
            trials.add(new Trial(experiment.reading().read(simulation, results), 1, List.of()));
        }
        return trials;
    }

    private Replicate replicate(Request request) {
        return new Replicate(new RandomStreams(seed, request.replicate()), tables, false, 1);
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
