package org.tortrix.models.western.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Chart;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Scale;
import org.tortrix.core.report.Series;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.models.western.tables.DeathsTable;

/** What becomes of the larvae that leave their winter shelters. */
final class Mortality {
    private Mortality() {}

    static Report.Part part(Outcome outcome) {
        List<Sample> samples = StandReport.few(outcome.alternatives());
        List<Column> fates = Stream.concat(Stream.of(DeathsTable.ADULTS), DeathsTable.CAUSES.stream())
                .filter(fate -> samples.stream()
                        .anyMatch(sample -> Arrays.stream(total(sample, fate)).sum() > 0))
                .toList();
        return Report.Part.of(
                "What kills the larvae",
                new Block.Panels(
                        samples.stream().map(sample -> chart(sample, fates)).toList()),
                new Block.Paragraph("Each bar is one spring's larvae in all stands"
                        + (outcome.replicates() > 1 ? " and replicates" : "")
                        + ". A year without a bar had none. The numbers are in deaths.csv."));
    }

    private static Chart chart(Sample sample, List<Column> fates) {
        double[] larvae = total(sample, DeathsTable.SPRING_LARVAE);
        List<Series> bars = new ArrayList<>();
        for (Column fate : fates) {
            double[] pct = total(sample, fate);
            Arrays.setAll(pct, year -> larvae[year] > 0 ? 100 * pct[year] / larvae[year] : 0);
            String name = fate.equals(DeathsTable.ADULTS) ? "Survived to moths" : fate.title();
            bars.add(Series.of(
                    name, Series.Style.STACKED_BARS, sample.simulation().years().positions(), pct));
        }
        return Chart.of(sample.name(), Scale.years(), Scale.percent("% of spring larvae"), bars);
    }

    private static double[] total(Sample sample, Column column) {
        double[] total = new double[sample.simulation().years().count()];
        for (Results run : sample.runs()) {
            double[] yearly = sample.meanOverSites(run.table(DeathsTable.SPEC), column);
            Arrays.setAll(total, year -> total[year] + yearly[year]);
        }
        return total;
    }
}
