package org.tortrix.studies.keyfactor;

import java.util.List;
import org.tortrix.core.result.Note;

/**
 * A life table, reduced to the years that have a density, a density in the year after, and every factor.
 *
 * @param logDensity common logarithms, for each of {@code years}
 * @param logChange log Y(t+1) − log Y(t)
 */
public record LifeTable(
        String densityName,
        int[] years,
        double[] logDensity,
        double[] logChange,
        List<Factor> factors,
        List<Note> notes) {

    /** A factor's name, and the common logarithm of its multiplier in each year. */
    public record Factor(String name, double[] logMultiplier) {}
}
