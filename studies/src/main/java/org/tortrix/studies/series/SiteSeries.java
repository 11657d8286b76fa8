package org.tortrix.studies.series;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tortrix.core.model.YearRange;

/**
 * The series of all sites in one replicate of one alternative. A user's table is usually one of these.
 *
 * @param quantity what the values are
 * @param values for each site, one value a year from {@code firstYear}, with NaN for none
 * @param shareUnit false where the "sites" are a table's columns, which may be in different units
 */
public record SiteSeries(
        String alternative,
        int replicate,
        String quantity,
        int firstYear,
        List<String> sites,
        List<double[]> values,
        boolean shareUnit)
        implements Serializable {
    /** The quantity of a table that does not name it. */
    static final String UNNAMED = "value";

    int yearCount() {
        return values.get(0).length;
    }

    double[] years() {
        return new YearRange(firstYear, firstYear + yearCount() - 1).positions();
    }

    /** The mean over the sites that have a value. */
    double[] meanOverSites(DoubleUnaryOperator each) {
        return IntStream.range(0, yearCount())
                .mapToDouble(year -> values.stream()
                        .mapToDouble(site -> site[year])
                        .filter(value -> !Double.isNaN(value))
                        .map(each)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }
}
