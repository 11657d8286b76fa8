package org.tortrix.core.model;

import java.util.List;
import java.util.function.Function;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Series;
import org.tortrix.core.result.Column;

/**
 * What a report is made from.
 *
 * @param replicates how many were run for each alternative
 */
public record Outcome(List<Sample> alternatives, int replicates) {
    public Outcome {
        alternatives = List.copyOf(alternatives);
    }

    /** The first alternative, with which the others are compared. */
    public Sample reference() {
        return alternatives.get(0);
    }

    /** One view for each alternative, of which the reader picks one. */
    public Block tabs(Function<Sample, Block> view) {
        return Block.Tabs.ofAlternatives(alternatives, Sample::name, sample -> List.of(view.apply(sample)));
    }

    /** One band for each alternative: the column's mean over sites, year by year. */
    public List<Series> bands(Column column) {
        return alternatives.stream().map(sample -> sample.band(column)).toList();
    }

    /** One band for each alternative that has this site. */
    public List<Series> bands(String site, Column column) {
        return alternatives.stream()
                .filter(sample -> sample.simulation().sites().stream()
                        .anyMatch(each -> each.id().equals(site)))
                .map(sample -> sample.band(site, column))
                .toList();
    }
}
