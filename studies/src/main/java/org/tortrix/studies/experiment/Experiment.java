package org.tortrix.studies.experiment;

import java.io.Serializable;
import java.util.List;
import org.tortrix.core.scenario.Scenario;

/**
 * What is run at each point of a study. Every point meets the same replicates, and so the same weather and draws.
 *
 * @param firstReplicate counted from 1
 */
public record Experiment(String alternative, List<Factor> factors, Reading reading, int firstReplicate, int replicates)
        implements Serializable {
    /** In a point, leaves a factor as the scenario has it. */
    public static final double UNCHANGED = Double.NaN;

    /** The scenario's own replicates of a subject. */
    public static Experiment of(Scenario scenario, Subject subject, Reading reading) {
        return new Experiment(subject.alternative().name(), subject.factors(), reading, 1, scenario.replicates());
    }

    /** The same with nothing varied. */
    public Experiment unvaried() {
        return new Experiment(alternative, List.of(), reading, firstReplicate, replicates);
    }
}
