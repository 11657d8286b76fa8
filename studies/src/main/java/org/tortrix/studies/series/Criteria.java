package org.tortrix.studies.series;

import org.jspecify.annotations.Nullable;
import org.tortrix.studies.cycles.Transform;

/**
 * How peaks and outbreaks are told.
 *
 * @param transform null to choose for each series
 * @param threshold null to take one from the data
 */
public record Criteria(
        @Nullable Transform transform, @Nullable Double threshold, int minYears, int maxLullYears) {
    public static final Criteria USUAL = new Criteria(null, null, 1, 0);
}
