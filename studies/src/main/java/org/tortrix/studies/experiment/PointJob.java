package org.tortrix.studies.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.ensemble.Job;

/** Tasks that work at a {@link Bench}, which each process sets up once. */
public abstract class PointJob implements Job<Trial> {
    private static final long serialVersionUID = 1L;

    private final Experiment experiment;
    private transient volatile @Nullable Bench bench;

    protected PointJob(Experiment experiment) {
        this.experiment = experiment;
    }

    protected abstract List<Trial> run(Bench ready, int from, int to);

    /** The runs that one task makes, or more than a bench takes at once. */
    protected abstract int runsPerTask();

    @Override
    public final List<Trial> run(Scenario scenario, long from, long to, int threads) {
        return run(bench(scenario), (int) from, (int) to);
    }

    @Override
    public final int together(Scenario scenario) {
        return Math.max(1, bench(scenario).runsAtOnce() / runsPerTask());
    }

    private Bench bench(Scenario scenario) {
        Bench ready = bench;
        if (ready == null) {
            ready = new Bench(scenario, experiment);
            bench = ready;
        }
        return ready;
    }
}
