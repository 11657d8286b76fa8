package org.tortrix.studies.experiment;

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

    protected abstract Trial run(Bench ready, int index);

    @Override
    public final Trial run(Scenario scenario, long index, int threads) {
        Bench ready = bench;
        if (ready == null) {
            ready = new Bench(scenario, experiment);
            bench = ready;
        }
        return run(ready, (int) index);
    }
}
