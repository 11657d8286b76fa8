package org.tortrix.studies.ensemble;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Csv;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;

/** Rows of a result table as CSV. They are made where the run took place, so that writing them is only a copy. */
public record TableRows(TableSpec spec, byte[] csv) implements Serializable {
    private static final List<String> KEYS = List.of("alternative", "replicate", "site", "year");

    public static byte[] header(TableSpec spec) {
        List<String> keys = ReplicateTables.includes(spec) ? KEYS.subList(0, 2) : KEYS;
        return (Stream.concat(keys.stream(), spec.columns().stream().map(Column::name))
                                .collect(Collectors.joining(",")) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    static TableRows of(Table table, String alternative, int replicate) {
        List<Column> columns = table.spec().columns();
        StringBuilder out = new StringBuilder(table.rowCount() * (32 + 16 * columns.size()));
        String start = Csv.field(alternative) + "," + replicate + ",";
        for (int row = 0; row < table.rowCount(); row++) {
            out.append(start).append(Csv.field(table.site(row))).append(',').append(table.year(row));
            for (int column = 0; column < columns.size(); column++) {
                String cell = table.text(row, column);
                out.append(',').append(columns.get(column).kind() == Column.Kind.TEXT ? Csv.field(cell) : cell);
            }
            out.append('\n');
        }
        return new TableRows(table.spec(), out.toString().getBytes(StandardCharsets.UTF_8));
    }
}
