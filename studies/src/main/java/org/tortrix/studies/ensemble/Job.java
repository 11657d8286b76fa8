package org.tortrix.studies.ensemble;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.tortrix.core.input.InputException;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.scenario.Scenario;

/**
 * Numbered tasks on a scenario. A task's result depends on its number and on nothing else, so tasks may run anywhere,
 * in any order and company, and again after a crash.
 */
public interface Job<R extends Serializable> extends Serializable {
    /**
     * The results of the tasks from {@code from} up to, but not including, {@code to}, of which there are at most {@link
     * #together}. {@code threads} is how many they may use themselves; pass it on to {@link Replicate}.
     */
    List<R> run(Scenario scenario, long from, long to, int threads);

    /** How many tasks are best run at once. */
    default int together(Scenario scenario) {
        return 1;
    }

    /** Runs any number of tasks. If one fails, the results of all before it are handed over first. */
    default void each(Scenario scenario, long from, long to, int threads, Consumer<R> results) {
        int size = together(scenario);
        for (long first = from; first < to; first += size) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was cancelled");
            }
            group(scenario, first, Math.min(to, first + size), threads, results);
        }
    }

    private void group(Scenario scenario, long from, long to, int threads, Consumer<R> results) {
        List<R> done;
        try {
            done = run(scenario, from, to, threads);
        } catch (InputException | RunFailure e) {
            if (to - from == 1) {
                throw e;
            }
            for (long index = from; index < to; index++) {
                group(scenario, index, index + 1, threads, results);
            }
            return;
        }
        done.forEach(results);
    }
}
