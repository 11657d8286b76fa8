package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Chart;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Scale;
import org.tortrix.core.report.Series;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.result.Column;
import org.tortrix.core.schema.Bounds;
import org.tortrix.studies.experiment.CsvFile;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.measure.Estimate;

/** The page of a calibration. */
record CalibrationReport(Fit fit) {
    private static final int MOST_SERIES = 24;
    private static final int MOST_PAIRS = 6;
    private static final int MOST_DOTS = 1000;
    private static final int FEWEST_BINS = 6;
    private static final int MOST_BINS = 40;
    private static final int DRAWS_PER_BIN = 20;

    Report report() {
        TextTable estimates = new TextTable(
                "",
                List.of("Parameter", "In the scenario", "Best fit", "90% interval", "Verdict"),
                fit.factors().stream().map(CalibrationReport::row).toList());
        return new Report(
                "Calibration",
                CsvFile.join(fit.verdicts(), fit.reservations()),
                Optional.of(estimates),
                List.of(observations(), parameters(), method()));
    }

    private static List<String> row(FittedFactor each) {
        Factor factor = each.factor();
        DoubleFunction<String> format = Estimate.digitsFor(each.low(), each.high());
        return List.of(
                factor.label(),
                Double.isNaN(factor.current()) ? "-" : factor.brief(factor.current()),
                format.apply(each.best()),
                format.apply(each.low()) + " to " + format.apply(each.high()),
                each.verdict());
    }

    private Report.Part observations() {
        int count = fit.predictions().target().series().size();
        List<Chart> charts = IntStream.range(0, Math.min(count, MOST_SERIES))
                .mapToObj(this::series)
                .toList();
        List<List<String>> rows = fit.scores().stream()
                .map(score -> CsvFile.join(
                        List.of(score.scale().column().name(), score.isHeldOut() ? "held out" : "fitted"),
                        DoubleStream.of(score.fitted(), score.unfitted(), score.last(), score.average())
                                .mapToObj(score.scale()::describe)
                                .toList(),
                        List.of(score.inBand() + " of " + score.count())))
                .toList();
        return Report.Part.of(
                "Model and observations",
                new Block.Paragraph(
                        "The band should hold 90% of observations: it joins the spread of the parameters to the size of the errors."
                                + (count > MOST_SERIES
                                        ? " The first " + MOST_SERIES + " series are shown; predictions.csv has all."
                                        : "")),
                count == 1 ? charts.get(0) : new Block.Panels(charts),
                new TextTable(
                        "Typical errors (root mean square), beside two forecasts that need no model",
                        List.of(
                                "Column",
                                "Years",
                                "Best fit",
                                "Before fitting",
                                "Last observation",
                                "Mean",
                                "In the band"),
                        rows));
    }

    private Chart series(int index) {
        Predictions predictions = fit.predictions();
        Target target = predictions.target();
        ObservedSeries observed = target.series().get(index);
        ErrorScale scale = target.scaleOf(index);
        double[] years = target.years().positions();
        Bounds possible = observed.column().unit().equals("%") ? Bounds.PERCENT : Bounds.ANY;
        // A logarithmic axis has no zero, so the least values are drawn at the offset that stands for it.
        DoubleUnaryOperator shown = value -> scale.isLog() ? Math.max(scale.offset(), value) : value;
        Function<double[], double[]> yearly = cells -> Arrays.stream(predictions.of(cells, index))
                .map(possible::clamp)
                .map(shown)
                .toArray();
        List<Series> series = new ArrayList<>(List.of(
                Series.line("Best fit", years, yearly.apply(predictions.best()))
                        .between(yearly.apply(predictions.low()), yearly.apply(predictions.high())),
                Series.of("Before fitting", Series.Style.DASHED, years, yearly.apply(predictions.unfitted()))));
        for (boolean heldOut : List.of(false, true)) {
            List<Target.Datum> data = target.data().stream()
                    .filter(datum -> datum.series() == index && datum.isHeldOut() == heldOut)
                    .toList();
            if (!data.isEmpty()) {
                series.add(Series.of(
                        heldOut ? "Held out" : "Observed",
                        Series.Style.POINTS,
                        data.stream().mapToDouble(Target.Datum::year).toArray(),
                        data.stream()
                                .mapToDouble(Target.Datum::value)
                                .map(shown)
                                .toArray()));
            }
        }
        String label = observed.column().label();
        Scale axis = scale.isLog()
                ? Scale.log(label)
                : observed.column().kind() == Column.Kind.DATE ? Scale.dayOfYear(label) : Scale.linear(label);
        return Chart.of(observed.title(), Scale.years(), axis, series);
    }

    private Report.Part parameters() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(
                        "Each curve shows how the draws lie across the range that was allowed. A peak means that the"
                                + " observations favour some values; a flat curve, that they do not."),
                new Block.Panels(IntStream.range(0, fit.factors().size())
                        .mapToObj(this::histogram)
                        .toList())));
        List<int[]> pairs = new ArrayList<>();
        for (int second = 1; second < fit.factors().size(); second++) {
            for (int first = 0; first < second; first++) {
                pairs.add(new int[] {first, second});
            }
        }
        if (!pairs.isEmpty()) {
            pairs.sort(Comparator.comparingDouble(
                    pair -> -Math.abs(new SpearmansCorrelation().correlation(draws(pair[0]), draws(pair[1])))));
            blocks.add(
                    new Block.Paragraph(
                            "The most closely tied pairs come first. A slanting cloud means that one parameter can make up for the other."));
            blocks.add(new Block.Panels(pairs.stream()
                    .limit(MOST_PAIRS)
                    .map(pair -> cloud(pair[0], pair[1]))
                    .toList()));
        }
        return new Report.Part("What the observations say of each parameter", blocks);
    }

    private double[] draws(int factor) {
        return fit.draws().stream().mapToDouble(draw -> draw[factor]).toArray();
    }

    private Chart histogram(int f) {
        Factor factor = fit.factors().get(f).factor();
        int bins = Math.max(FEWEST_BINS, Math.min(MOST_BINS, fit.draws().size() / DRAWS_PER_BIN));
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> factor.range().at((double) i / bins))
                .distinct()
                .toArray();
        boolean isCoarse = edges.length <= bins;
        double[] x = isCoarse
                ? edges
                : IntStream.range(0, bins)
                        .mapToDouble(i -> factor.range().at((i + 0.5) / bins))
                        .toArray();
        double[] percents = new double[x.length];
        for (double draw : draws(f)) {
            int found = Arrays.binarySearch(edges, draw);
            percents[Math.max(0, Math.min(x.length - 1, found >= 0 ? found : -found - 2))] +=
                    100.0 / fit.draws().size();
        }
        return Chart.of(
                        factor.label(),
                        factor.scale()
                                .from(factor.range().low())
                                .to(factor.range().high()),
                        Scale.linear("Draws (%)").from(0),
                        List.of(Series.line("Draws", x, percents).between(new double[x.length], percents)))
                .marked(List.of(Chart.Mark.atX(fit.factors().get(f).best(), "best")));
    }

    private Chart cloud(int first, int second) {
        int count = Math.min(MOST_DOTS, fit.draws().size());
        Factor across = fit.varied().get(first);
        Factor up = fit.varied().get(second);
        return Chart.of(
                across.name() + " and " + up.name(),
                across.scale(),
                up.scale(),
                List.of(Series.of(
                        "Draws",
                        Series.Style.POINTS,
                        Arrays.copyOf(draws(first), count),
                        Arrays.copyOf(draws(second), count))));
    }

    private Report.Part method() {
        List<String> scales = fit.predictions().target().scales().stream()
                .map(scale -> scale.column().name() + " is fitted on a "
                        + (scale.isLog()
                                ? "log scale, after adding " + Numbers.brief(scale.offset()) + "."
                                : "linear scale."))
                .toList();
        return Report.Part.of(
                "The method",
                new Block.Paragraph("A global search (CMA-ES) found the best fit, and sequential Monte Carlo drew "
                        + fit.draws().size()
                        + " equally likely sets of values. The intervals assume that the model is right, that errors are normal"
                        + " and of one size, and that nothing was known beyond the ranges. "
                        + String.join(" ", scales)),
                new Block.Paragraph("To use the fit, copy " + Calibration.PRESET_FILE
                        + " beside a scenario and add this line to it:"),
                new Block.Verbatim("preset: " + Calibration.PRESET_FILE),
                Factor.table(fit.varied()));
    }
}
