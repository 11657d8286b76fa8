package org.tortrix.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
    private final List<Results> runs;
    private final Map<String, Double> weights = new HashMap<>();

    public Sample(String name, Setup setup, Simulation simulation, List<Results> runs) {
        this.name = name;
        this.setup = setup;
        this.simulation = simulation;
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
        return weights.getOrDefault(site, 0.0);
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
        List<Spread> spreads = new ArrayList<>();
        double[] ofYear = new double[series.size()];
        for (int year = 0; year < simulation.years().count(); year++) {
            for (int run = 0; run < ofYear.length; run++) {
                ofYear[run] = series.get(run)[year];
            }
            spreads.add(Spread.of(ofYear));
        }
        return Spread.band(name, simulation.years().positions(), spreads);
    }

    /** For each year, the mean of a column over the sites that have a value, by their weights; NaN if none has. */
    public double[] meanOverSites(Table table, Column column) {
        YearRange years = simulation.years();
        double[] sums = new double[years.count()];
        double[] totals = new double[years.count()];
        int index = table.spec().indexOf(column);
        for (int row = 0; row < table.rowCount(); row++) {
            double value = table.value(row, index);
            if (!Double.isNaN(value) && years.contains(table.year(row))) {
                double weight = weight(table.site(row));
                sums[table.year(row) - years.from()] += weight * value;
                totals[table.year(row) - years.from()] += weight;
            }
        }
        Arrays.setAll(sums, year -> sums[year] / totals[year]);
        return sums;
    }
}
