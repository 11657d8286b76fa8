package org.tortrix.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Chart;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Scale;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Column;

/** The report of a model that makes none of its own: each yearly column as a chart. */
final class PlainReport {
    private PlainReport() {}

    static Report of(Model model, Outcome outcome) {
        List<Column> columns = outcome.reference().showcase().years().spec().columns().stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER)
                .toList();
        List<String> answer = columns.stream()
                .limit(1)
                .flatMap(column -> outcome.alternatives().stream().map(sample -> peak(sample, column)))
                .toList();
        List<Block> charts = new ArrayList<>();
        if (outcome.replicates() > 1) {
            charts.add(new Block.Paragraph(Spread.CAPTION));
        }
        charts.add(new Block.Panels(columns.stream()
                .map(column ->
                        Chart.of(column.title(), Scale.years(), Scale.linear(column.label()), outcome.bands(column)))
                .toList()));
        return new Report(model.title(), answer, Optional.empty(), List.of(new Report.Part("Year by year", charts)));
    }

    private static String peak(Sample sample, Column column) {
        Spread peak = sample.spread(run -> Arrays.stream(sample.meanOverSites(run.years(), column))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN));
        return sample.name() + ": " + column.label() + " peaks at " + peak.describe(Numbers::brief) + ".";
    }
}
