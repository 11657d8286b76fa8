package org.tortrix.models.western.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Chart;
import org.tortrix.core.report.Display;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Scale;
import org.tortrix.core.report.Series;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.models.western.tables.CellColumns;
import org.tortrix.models.western.tables.InitialTable;
import org.tortrix.models.western.tables.YearsTable;

/** The four indicators of Crookston 1991 (figures 3 to 7), and his replications (figures 8 and 9). */
final class Indicators {
    private static final int REPLICATES_DRAWN = 20;

    private Indicators() {}

    static Block views(Outcome outcome, List<String> stands, Display display) {
        List<Report.Part> tabs = new ArrayList<>();
        for (String stand : stands) {
            List<Sample> samples = StandReport.with(outcome, stand);
            List<Block> charts = new ArrayList<>();
            if (samples.size() > StandReport.MOST_ALTERNATIVES) {
                charts.addAll(
                        replications("", "each alternative", stand, display, Runs.ofAlternatives(samples, stand)));
            } else {
                samples.forEach(sample -> charts.add(indicators(sample, stand, display)));
                Sample first = samples.get(0);
                if (first.runs().size() > 1) {
                    charts.addAll(replications(
                            first.name() + ": ", "one replicate", stand, display, Runs.ofReplicates(first, stand)));
                }
            }
            tabs.add(Report.Part.of(stand, new Block.Panels(charts)));
        }
        return new Block.Folded(
                "The four indicators and the replications (figures 3 to 9 of the 1991 report)",
                List.of(new Block.Tabs("Stand", tabs)));
    }

    /** One stand in several runs: the lines of the first few, and the mean of all. */
    private record Runs(
            Sample first, int count, Function<Column, List<Series>> drawn, Function<Column, double[]> mean) {
        static Runs ofAlternatives(List<Sample> samples, String stand) {
            Function<Column, List<Series>> lines = column -> samples.stream()
                    .map(sample -> line(sample, sample.showcase(), stand, column))
                    .toList();
            return new Runs(
                    samples.get(0),
                    samples.size(),
                    lines.andThen(all -> all.stream().limit(REPLICATES_DRAWN).toList()),
                    lines.andThen(StandReport::meanOf));
        }

        static Runs ofReplicates(Sample sample, String stand) {
            return new Runs(
                    sample,
                    sample.runs().size(),
                    column -> sample.runs().stream()
                            .limit(REPLICATES_DRAWN)
                            .map(run -> line(sample, run, stand, column))
                            .toList(),
                    column -> sample.mean(sample.seriesOf(stand, column)));
        }

        private static Series line(Sample sample, Results run, String stand, Column column) {
            return Series.line(
                    "", sample.simulation().years().positions(), run.years().series(stand, column));
        }

        List<Series> aroundMean(String each, Column column) {
            return StandReport.aroundMean(each, drawn.apply(column), mean.apply(column));
        }
    }

    private static Chart indicators(Sample sample, String stand, Display display) {
        Display.Unit per = perTree(sample, stand, display);
        List<String> names = List.of("Defoliation", "Eggs", "Foliage", "Females");
        List<Display.Unit> units = List.of(new Display.Unit("%", 1), per, CourseCharts.foliage(display), per);
        List<Column> columns = List.of(YearsTable.DEFOLIATION, YearsTable.EGGS, YearsTable.FOLIAGE, YearsTable.FEMALES);
        List<Series> lines = new ArrayList<>();
        List<String> maxima = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Series band = sample.band(stand, columns.get(i));
            double max = Arrays.stream(band.y()).max().orElse(0);
            lines.add(Series.of(
                    names.get(i),
                    i % 2 == 0 ? Series.Style.LINE : Series.Style.DASHED,
                    band.x(),
                    Arrays.stream(band.y())
                            .map(value -> max > 0 ? value / max : 0)
                            .toArray()));
            maxima.add(names.get(i).toLowerCase(Locale.ROOT) + " "
                    + units.get(i).text(max).replace(" %", "%"));
        }
        return Chart.of(
                        sample.name(),
                        Scale.years(),
                        Scale.linear("Proportion of maximum").from(0).to(1),
                        lines)
                .captioned(
                        (sample.runs().size() > 1 ? "Medians. " : "") + "Maxima: " + String.join("; ", maxima) + ".");
    }

    private static List<Block> replications(String prefix, String each, String stand, Display display, Runs runs) {
        Display.Unit per = perTree(runs.first, stand, display);
        String caption = runs.count > REPLICATES_DRAWN
                ? "The first " + REPLICATES_DRAWN + ", and the mean of " + runs.count + "."
                : "";
        return List.of(
                Chart.of(
                                prefix + "Female moths",
                                Scale.years(),
                                Scale.linear(per.name()).from(0),
                                runs.aroundMean(each, YearsTable.FEMALES).stream()
                                        .map(per::of)
                                        .toList())
                        .captioned(caption),
                Chart.of(
                                prefix + "Defoliation",
                                Scale.years(),
                                Scale.percent("% of new foliage"),
                                runs.aroundMean(each, YearsTable.DEFOLIATION))
                        .captioned(caption));
    }

    /** From numbers per hectare, which stay by area if the trees are not known. */
    private static Display.Unit perTree(Sample sample, String stand, Display display) {
        double trees = hostTreesPerHa(sample, stand);
        return trees > 0 ? new Display.Unit("per tree", 1 / trees) : display.perArea();
    }

    /** Zero if the run kept no table of its trees. */
    private static double hostTreesPerHa(Sample sample, String stand) {
        return sample.showcase().find(InitialTable.SPEC.name()).stream()
                .flatMapToDouble(table -> IntStream.range(0, table.rowCount())
                        .filter(row -> table.site(row).equals(stand)
                                && !table.text(row, CellColumns.HOST).equals(InitialTable.NON_HOST))
                        .mapToDouble(row -> table.value(row, CellColumns.TREES) / CrownLevels.THIRDS))
                .sum();
    }
}
