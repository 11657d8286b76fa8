package org.tortrix.studies.experiment;

import java.io.Serializable;
import java.util.List;

/**
 * What one task of a study gives: a single run, or a whole search.
 *
 * @param values empty if the task gave nothing
 * @param runs how many simulations it took, the failed ones included
 */
public record Trial(double[] values, int runs, List<Failure> failures) implements Serializable {
    /**
     * A run that could not finish.
     *
     * @param point the values of the factors
     */
    public record Failure(String alternative, int replicate, double[] point, String message) implements Serializable {}
}
