package org.tortrix.studies.calibration;

import java.io.Serializable;
import org.tortrix.core.result.Column;

/**
 * The observations of one column at one site.
 *
 * @param site empty for the mean over all sites
 * @param years in rising order; a year may have several observations
 */
public record ObservedSeries(Column column, String site, int[] years, double[] values) implements Serializable {
    String title() {
        return column.title() + (site.isEmpty() ? "" : ", " + site);
    }
}
