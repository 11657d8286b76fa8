package org.tortrix.forest;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A table of constants that is part of the program: a CSV resource beside a class. */
public final class Coefficients {
    private final String name;
    private final List<Row> rows;
    private final Map<List<String>, Row> found = new ConcurrentHashMap<>();

    private Coefficients(String name, List<Row> rows) {
        this.name = name;
        this.rows = rows;
    }

    public static Coefficients load(Class<?> beside, String name) {
        try (CsvReader<NamedCsvRecord> csv =
                CsvReader.builder().ofNamedCsvRecord(Objects.requireNonNull(beside.getResourceAsStream(name), name))) {
            return new Coefficients(name, csv.stream().map(Row::new).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Row> rows() {
        return rows;
    }

    /** The first row whose leading columns hold these keys. */
    public Optional<Row> find(String... keys) {
        Row known = found.get(List.of(keys));
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Row> first = rows.stream()
                .filter(row -> row.cells.getFields().subList(0, keys.length).equals(List.of(keys)))
                .findFirst();
        first.ifPresent(row -> found.put(List.of(keys), row));
        return first;
    }

    /** Like {@link #find}, for a row that must be there. */
    public Row row(String... keys) {
        return find(keys).orElseThrow(() -> new IllegalStateException(name + " has no row for " + List.of(keys)));
    }

    /** One row, read by the names of its columns. */
    public static final class Row {
        private final NamedCsvRecord cells;
        private final Map<String, Double> numbers = new ConcurrentHashMap<>();

        private Row(NamedCsvRecord cells) {
            this.cells = cells;
        }

        public String text(String column) {
            return cells.getField(column);
        }

        public double number(String column) {
            Double known = numbers.get(column);
            return known != null ? known : numbers.computeIfAbsent(column, name -> Double.parseDouble(text(name)));
        }

        public double[] numbers(String... columns) {
            return Arrays.stream(columns).mapToDouble(this::number).toArray();
        }
    }
}
