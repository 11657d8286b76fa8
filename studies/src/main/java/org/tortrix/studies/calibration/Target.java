package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.studies.experiment.Reading;
import org.tortrix.studies.experiment.Response;

/**
 * What a calibration aims at. As a {@link Reading} it gives each observed series for every simulated year, on the scale
 * of its errors, one series after another.
 */
record Target(List<ObservedSeries> series, List<ErrorScale> scales, YearRange years, List<Datum> data)
        implements Reading {
    /**
     * One observation.
     *
     * @param scale its place among the scales; likewise {@code series}
     * @param cell its place among the numbers of a reading
     * @param scaled its value on its scale
     */
    record Datum(int series, int scale, int year, int cell, double value, double scaled, boolean isHeldOut)
            implements Serializable {}

    static Target of(
            List<ObservedSeries> series,
            YearRange years,
            IntPredicate isHeldOut,
            Optional<Calibration.FitScale> asked,
            Place place) {
        List<Column> columns =
                series.stream().map(ObservedSeries::column).distinct().toList();
        List<ErrorScale> scales = new ArrayList<>();
        for (Column column : columns) {
            // Held-out values have no say in the scale, or they would not be held out.
            double[] fitted = series.stream()
                    .filter(each -> each.column().equals(column))
                    .flatMapToDouble(each -> IntStream.range(0, each.years().length)
                            .filter(i -> !isHeldOut.test(each.years()[i]))
                            .mapToDouble(i -> each.values()[i]))
                    .toArray();
            if (fitted.length < 3) {
                throw new InputException(
                        place,
                        "leaves " + Numbers.count(fitted.length, "observation") + " of " + column.name()
                                + " to fit; expected at least 3");
            }
            scales.add(ErrorScale.of(column, fitted, asked, place));
        }
        List<Datum> data = new ArrayList<>();
        for (int s = 0; s < series.size(); s++) {
            ObservedSeries each = series.get(s);
            int scale = columns.indexOf(each.column());
            for (int i = 0; i < each.years().length; i++) {
                int year = each.years()[i];
                double value = each.values()[i];
                int cell = s * years.count() + year - years.from();
                data.add(
                        new Datum(s, scale, year, cell, value, scales.get(scale).to(value), isHeldOut.test(year)));
            }
        }
        return new Target(series, scales, years, data);
    }

    @Override
    public Set<String> tables() {
        return Set.of(TableSpec.YEARS);
    }

    @Override
    public double[] read(Simulation simulation, Results results) {
        Table table = results.years();
        Map<String, int[]> rows = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (years.contains(table.year(row))) {
                rows.computeIfAbsent(table.site(row), unused -> new int[years.count()])[
                                table.year(row) - years.from()] =
                        row + 1;
            }
        }
        double[] cells = new double[series.size() * years.count()];
        for (int s = 0; s < series.size(); s++) {
            ObservedSeries each = series.get(s);
            List<Site> sites = each.site().isEmpty() ? simulation.sites() : List.of(new Site(each.site(), 1));
            int column = table.spec().indexOf(each.column());
            ErrorScale scale = scaleOf(s);
            for (int year = 0; year < years.count(); year++) {
                cells[s * years.count() + year] = scale.to(mean(table, column, sites, rows, year));
            }
        }
        for (Datum datum : data) {
            if (!datum.isHeldOut() && Double.isNaN(cells[datum.cell()])) {
                throw new RunFailure("the model gives no "
                        + series.get(datum.series()).column().name() + " in " + datum.year()
                        + ", where there is an observation");
            }
        }
        return cells;
    }

    /** {@code rows} holds each site's row in each year, counted from 1. */
    private static double mean(Table table, int column, List<Site> sites, Map<String, int[]> rows, int year) {
        double sum = 0;
        double weight = 0;
        for (Site site : sites) {
            int[] own = rows.get(site.id());
            double value = own == null || own[year] == 0 ? Double.NaN : table.value(own[year] - 1, column);
            if (!Double.isNaN(value)) {
                sum += site.weight() * value;
                weight += site.weight();
            }
        }
        return sum / weight;
    }

    ErrorScale scaleOf(int seriesIndex) {
        Column column = series.get(seriesIndex).column();
        return scales.stream()
                .filter(scale -> scale.column().equals(column))
                .findFirst()
                .orElseThrow();
    }

    /** The model's prediction: the mean of the replicates in each cell. */
    double[] prediction(Response response) {
        double[] cells = new double[series.size() * years.count()];
        Arrays.setAll(cells, response::mean);
        return cells;
    }

    List<Datum> part(int scale, boolean heldOut) {
        return data.stream()
                .filter(datum -> datum.scale() == scale && datum.isHeldOut() == heldOut)
                .toList();
    }

    /** The root mean square error over the observations that have a prediction. */
    static double error(List<Datum> part, ToDoubleFunction<Datum> predicted) {
        return Math.sqrt(part.stream()
                .mapToDouble(datum -> Math.pow(predicted.applyAsDouble(datum) - datum.scaled(), 2))
                .filter(square -> !Double.isNaN(square))
                .average()
                .orElse(Double.NaN));
    }

    /**
     * Minus the log likelihood of normal errors, whose unknown size in each column is integrated out under Jeffreys's
     * prior: the sum over columns of n/2 times the log of the sum of squares (Box and Tiao 1973).
     */
    double misfit(double[] prediction) {
        double misfit = 0;
        for (int scale = 0; scale < scales.size(); scale++) {
            double squares = 0;
            int count = 0;
            for (Datum datum : data) {
                if (datum.scale() == scale && !datum.isHeldOut()) {
                    double error = prediction[datum.cell()] - datum.scaled();
                    squares += error * error;
                    count++;
                }
            }
            misfit += count
                    / 2.0
                    * Math.log(squares / count + Math.pow(scales.get(scale).finestError(), 2));
        }
        return misfit;
    }

    /**
     * What one observation is worth as evidence. Where errors run on from year to year by more than chance, with a
     * correlation r, it is (1 - r) / (1 + r) of an independent one (Bartlett 1935).
     */
    double worth(double[] prediction) {
        double[] sizes = IntStream.range(0, scales.size())
                .mapToDouble(scale -> error(part(scale, false), datum -> prediction[datum.cell()]))
                .toArray();
        ToDoubleFunction<Datum> residual = datum -> (datum.scaled() - prediction[datum.cell()]) / sizes[datum.scale()];
        double products = 0;
        int pairs = 0;
        for (int i = 1; i < data.size(); i++) {
            Datum before = data.get(i - 1);
            Datum next = data.get(i);
            if (next.series() == before.series()
                    && next.year() == before.year() + 1
                    && !before.isHeldOut()
                    && !next.isHeldOut()) {
                products += residual.applyAsDouble(before) * residual.applyAsDouble(next);
                pairs++;
            }
        }
        double correlation = Math.min(0.9, products / pairs);
        return correlation > 2 / Math.sqrt(pairs) ? (1 - correlation) / (1 + correlation) : 1;
    }

    long fittedCount() {
        return data.stream().filter(datum -> !datum.isHeldOut()).count();
    }
}
