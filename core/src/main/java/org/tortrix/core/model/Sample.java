package org.tortrix.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tortrix.core.report.Series;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;

/**
 * The results of one alternative that were kept for the report: those of every replicate, or of the first ones where
 * all would not fit in memory. Every alternative keeps the same replicates, so they can be compared pair by pair.
 *
 * @param setup that of the first replicate; likewise {@code simulation}
 * @param runs in the order of their replicates; the first is the showcase
 */
public record Sample(String name, Setup setup, Simulation simulation, List<Results> runs) {
    public Sample {
        runs = List.copyOf(runs);
    }

    public Results showcase() {
        return runs.get(0);
    }

    /** The spread of any number over the replicates. */
    public Spread spread(ToDoubleFunction<Results> measure) {
        return Spread.of(runs.stream().mapToDouble(measure).toArray());
    }

    /** The share of the replicates in which something holds. */
    public double chance(Predicate<Results> event) {
        return (double) runs.stream().filter(event).count() / runs.size();
    }

    /** A column of the table of years as a weighted mean over sites, with its spread. */
    public Series band(Column column) {
        return band(run -> meanOverSites(run.years(), column));
    }

    public Series band(String site, Column column) {
        return band(run -> run.years().series(site, column));
    }

    /** Any yearly series with its spread, under this alternative's name. */
    public Series band(Function<Results, double[]> yearly) {
        List<double[]> series = runs.stream().map(yearly).toList();
        List<Spread> spreads = IntStream.range(0, simulation.years().count())
                .mapToObj(year -> Spread.of(
                        series.stream().mapToDouble(values -> values[year]).toArray()))
                .toList();
        return Spread.band(name, simulation.years().positions(), spreads);
    }

    /** For each year, the mean of a column over the sites that have a value, by their weights; NaN if none has. */
    public double[] meanOverSites(Table table, Column column) {
        Map<String, Double> weights = simulation.sites().stream().collect(Collectors.toMap(Site::id, Site::weight));
        YearRange years = simulation.years();
        double[] sums = new double[years.count()];
        double[] totals = new double[years.count()];
        int index = table.spec().indexOf(column);
        for (int row = 0; row < table.rowCount(); row++) {
            double value = table.value(row, index);
            if (!Double.isNaN(value) && years.contains(table.year(row))) {
                double weight = weights.getOrDefault(table.site(row), 0.0);
                sums[table.year(row) - years.from()] += weight * value;
                totals[table.year(row) - years.from()] += weight;
            }
        }
        Arrays.setAll(sums, year -> sums[year] / totals[year]);
        return sums;
    }
}
