package org.tortrix.core.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tortrix.core.Internal;
import org.tortrix.core.report.Series;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.RunStore;
import org.tortrix.core.result.Table;

/**
 * The results of every replicate of one alternative, for the report. All alternatives have the same replicates, so they
 * can be compared pair by pair. Those of a large ensemble are read from a temporary file as they are asked for.
 */
public final class Sample {
    /** Percentiles need all of a number's values at once. Where more than this would be held, the runs are read again. */
    private static final int MOST_NUMBERS_AT_ONCE = 2_000_000;

    /** Means over sites that are more than this are worked out anew whenever they are asked for. */
    private static final int MOST_MEANS_KEPT = 200_000;

    private final String name;
    private final Setup setup;
    private final Simulation simulation;
    private final YearRange years;
    private final List<Results> runs;
    private final Map<String, Double> weights = new HashMap<>();
    /** A report asks for the same numbers in several places. They are kept by the names of column and site. */
    private final Map<String, List<double[]>> means = new ConcurrentHashMap<>();

    private final Map<List<String>, List<Spread>> bands = new ConcurrentHashMap<>();

    private final Map<String, int[]> rowsOfSite = new ConcurrentHashMap<>();

    public Sample(String name, Setup setup, Simulation simulation, List<Results> runs) {
        this.name = name;
        this.setup = setup;
        this.simulation = simulation;
        this.years = simulation.years();
        this.runs = runs instanceof RunStore.Runs ? runs : List.copyOf(runs);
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

    /**
     * In the order of their replicates; the first is the showcase. They can be read until the report has been written.
     * Going through them in order is fastest.
     */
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
        return band(bands.computeIfAbsent(List.of(column.name()), unused -> spreads(means(column), years.count())));
    }

    public Series band(String site, Column column) {
        return band(bands.computeIfAbsent(
                List.of(column.name(), site), unused -> spreads(years.count(), seriesOf(site, column))));
    }

    /** Reads a site's column of the table of years. Replicates mostly have its rows where the showcase has, which spares a search. */
    @Internal
    public Function<Results, double[]> seriesOf(String site, Column column) {
        Table first = showcase().years();
        int[] rows = rowsOfSite.computeIfAbsent(
                site,
                unused -> IntStream.range(0, first.rowCount())
                        .filter(row -> first.site(row).equals(site))
                        .toArray());
        return run -> {
            Table table = run.years();
            double[] values = new double[rows.length];
            boolean isAlike = table.rowCount() == first.rowCount() && rows.length == years.count();
            for (int i = 0; isAlike && i < rows.length; i++) {
                isAlike = table.site(rows[i]).equals(site);
                values[i] = table.value(rows[i], column);
            }
            return isAlike ? values : table.series(site, column);
        };
    }

    /** Any yearly series with its spread, under this alternative's name. */
    public Series band(Function<Results, double[]> yearly) {
        return band(spreads(years.count(), yearly));
    }

    private Series band(List<Spread> spreads) {
        return Spread.band(name, years.positions(), spreads);
    }

    /** The spread of each of so many numbers that a replicate gives. It is exact, and holds only some of them at a time. */
    public List<Spread> spreads(int count, Function<Results, double[]> numbers) {
        return spreads(ofEachRun(numbers), count);
    }

    private static List<Spread> spreads(List<double[]> ofRuns, int count) {
        List<Spread> spreads = new ArrayList<>(count);
        int atOnce = Math.max(1, MOST_NUMBERS_AT_ONCE / Math.max(1, ofRuns.size()));
        for (int first = 0; first < count; first += atOnce) {
            double[][] values = new double[Math.min(atOnce, count - first)][ofRuns.size()];
            for (int run = 0; run < ofRuns.size(); run++) {
                double[] ofRun = ofRuns.get(run);
                for (int i = 0; i < values.length; i++) {
                    values[i][run] = ofRun[first + i];
                }
            }
            for (double[] ofNumber : values) {
                spreads.add(Spread.of(ofNumber));
            }
        }
        return List.copyOf(spreads);
    }

    /** The mean over the replicates of each of the numbers that one gives. */
    public double[] mean(Function<Results, double[]> numbers) {
        double[] sums = numbers.apply(showcase()).clone();
        for (Results run : runs.subList(1, runs.size())) {
            double[] ofRun = numbers.apply(run);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += ofRun[i];
            }
        }
        Arrays.setAll(sums, i -> sums[i] / runs.size());
        return sums;
    }

    /** For each replicate, {@link #meanOverSites} of a column of its table of years. The arrays must not be changed. */
    public List<double[]> means(Column column) {
        List<double[]> anew = ofEachRun(run -> meanOverSites(run.years(), column));
        return (long) runs.size() * years.count() > MOST_MEANS_KEPT
                ? anew
                : means.computeIfAbsent(column.name(), unused -> List.copyOf(anew));
    }

    /** A view, which holds no numbers. */
    private List<double[]> ofEachRun(Function<Results, double[]> numbers) {
        return new AbstractList<>() {
            @Override
            public double[] get(int index) {
                return numbers.apply(runs.get(index));
            }

            @Override
            public int size() {
                return runs.size();
            }
        };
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
