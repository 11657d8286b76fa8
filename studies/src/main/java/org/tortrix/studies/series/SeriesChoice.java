package org.tortrix.studies.series;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the data to analyse.
 *
 * @param column null for the most telling
 * @param sites empty for all
 */
public record SeriesChoice(@Nullable String column, List<String> sites, int fromYear, int toYear)
        implements Serializable {
    public static final SeriesChoice ALL = new SeriesChoice(null, List.of(), Integer.MIN_VALUE, Integer.MAX_VALUE);

    public SeriesChoice {
        sites = List.copyOf(sites);
    }
}
