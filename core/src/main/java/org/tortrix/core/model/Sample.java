package org.tortrix.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tortrix.core.report.Series;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;

/**
 * The results of one alternative that were kept for the report: those of every replicate, or of the first ones where
 * all would not fit in memory. Every alternative keeps the same replicates, so they can be compared pair by pair.
 */
public final class Sample {
    private final String name;
    private final Setup setup;
    private final Simulation simulation;
    private final YearRange years;
    private final List<Results> runs;
    private final Map<String, Double> weights = new HashMap<>();
    /** A report asks for the same numbers in several places. They are kept by the names of column and site. */
    private final Map<String, List<double[]>> means = new ConcurrentHashMap<>();

    private final Map<List<String>, List<Spread>> siteSpreads = new ConcurrentHashMap<>();

    public Sample(String name, Setup setup, Simulation simulation, List<Results> runs) {
        this.name = name;
        this.setup = setup;
        this.simulation = simulation;
        this.years = simulation.years();
        this.runs = List.copyOf(runs);
        simulation.sites().forEach(site -> weights.put(site.id(), site.weight()));
    }

    public String name() {
        return name;
    }

    /** That of the first replicate. */
    public Setup setup() {
        return setup;
    }

    /** That of the first replicate. */
    public Simulation simulation() {
        return simulation;
    }

    /** In the order of their replicates; the first is the showcase. */
    public List<Results> runs() {
        return runs;
    }

    /** A site's {@link Site#weight}; 0 for one that the table of years does not have. */
    public double weight(String site) {
        Double weight = weights.get(site);
        return weight == null ? 0 : weight;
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
        return band(spreads(means(column)));
    }

    public Series band(String site, Column column) {
        return band(siteSpreads.computeIfAbsent(
                List.of(site, column.name()),
                unused -> spreads(ofEachRun(run -> run.years().series(site, column)))));
    }

    /** Any yearly series with its spread, under this alternative's name. */
    public Series band(Function<Results, double[]> yearly) {
        return band(spreads(ofEachRun(yearly)));
    }

    private Series band(List<Spread> spreads) {
        return Spread.band(name, years.positions(), spreads);
    }

    private List<Spread> spreads(List<double[]> series) {
        return IntStream.range(0, years.count())
                .mapToObj(year -> Spread.of(Spread.across(series, year)))
                .toList();
    }

    /** For each replicate, {@link #meanOverSites} of a column of its table of years. The arrays must not be changed. */
    public List<double[]> means(Column column) {
        return means.computeIfAbsent(column.name(), unused -> ofEachRun(run -> meanOverSites(run.years(), column)));
    }

    private List<double[]> ofEachRun(Function<Results, double[]> yearly) {
        return runs.stream().map(yearly).toList();
    }

    /** For each year, the mean of a column over the sites that have a value, by their weights; NaN if none has. */
    public double[] meanOverSites(Table table, Column column) {
        return meansOverSites(table, new int[] {table.spec().indexOf(column)})[0];
    }

    /** The same for the columns at these positions, in one pass over the rows. */
    public double[][] meansOverSites(Table table, int[] columns) {
        double[][] sums = new double[columns.length][];
        double[][] totals = new double[columns.length][];
        for (int i = 0; i < columns.length; i++) {
            sums[i] = new double[years.count()];
            totals[i] = new double[years.count()];
        }
        for (int row = 0; row < table.rowCount(); row++) {
            addRow(table, row, columns, sums, totals);
        }
        for (int i = 0; i < columns.length; i++) {
            divide(sums[i], totals[i]);
        }
        return sums;
    }

    private void addRow(Table table, int row, int[] columns, double[][] sums, double[][] totals) {
        if (!years.contains(table.year(row))) {
            return;
        }
        int year = table.year(row) - years.from();
        double weight = weight(table.site(row));
        for (int i = 0; i < columns.length; i++) {
            double value = table.value(row, columns[i]);
            if (!Double.isNaN(value)) {
                sums[i][year] += weight * value;
                totals[i][year] += weight;
            }
        }
    }

    private static void divide(double[] sums, double[] totals) {
        for (int year = 0; year < sums.length; year++) {
            sums[year] /= totals[year];
        }
    }
}
