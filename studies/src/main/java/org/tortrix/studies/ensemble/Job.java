package org.tortrix.studies.ensemble;

import java.io.Serializable;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.scenario.Scenario;

/**
 * Numbered tasks on a scenario. A task's result depends on its number and on nothing else, so tasks may run anywhere,
 * in any order, and again after a crash.
 */
@FunctionalInterface
public interface Job<R extends Serializable> extends Serializable {
    /** {@code threads} is how many the task may use itself; pass it on to {@link Replicate}. */
    R run(Scenario scenario, long index, int threads);
}
