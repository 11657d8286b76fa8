package org.tortrix.studies.ensemble;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Csv;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;

/** Rows of a result table as CSV. They are made where the run took place, so that writing them is only a copy. */
public record TableRows(TableSpec spec, byte[] csv) implements Serializable {
    private static final int ROWS_IN_A_PIECE = 1024;
    private static final int PIECES_FOR_A_THREAD = 8;
    private static final List<String> KEYS = List.of("alternative", "replicate", "site", "year");

    public static byte[] header(TableSpec spec) {
        List<String> keys = ReplicateTables.includes(spec) ? KEYS.subList(0, 2) : KEYS;
        return (Stream.concat(keys.stream(), spec.columns().stream().map(Column::name))
                                .collect(Collectors.joining(",")) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Hands a table on in pieces, a few for each of the replicate's threads at a time, so that its text is never whole. */
    static void pass(Table table, String alternative, Replicate replicate, Consumer<TableRows> rows) {
        String start = Csv.field(alternative) + "," + replicate.number() + ",";
        int count = Math.max(1, (table.rowCount() + ROWS_IN_A_PIECE - 1) / ROWS_IN_A_PIECE);
        int atOnce = PIECES_FOR_A_THREAD * replicate.threads();
        for (int done = 0; done < count; done += atOnce) {
            int firstRow = done * ROWS_IN_A_PIECE;
            TableRows[] pieces = new TableRows[Math.min(atOnce, count - done)];
            replicate.inParallel(pieces.length, (worker, from, to) -> {
                for (int piece = from; piece < to; piece++) {
                    int row = firstRow + piece * ROWS_IN_A_PIECE;
                    pieces[piece] = of(table, start, row, Math.min(table.rowCount(), row + ROWS_IN_A_PIECE));
                }
            });
            Arrays.asList(pieces).forEach(rows);
        }
    }

    private static TableRows of(Table table, String start, int from, int to) {
        Column[] columns = table.spec().columns().toArray(new Column[0]);
        StringBuilder out = new StringBuilder((to - from) * (32 + 20 * columns.length));
        for (int row = from; row < to; row++) {
            append(out.append(start), table, columns, row);
        }
        return new TableRows(table.spec(), out.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void append(StringBuilder out, Table table, Column[] columns, int row) {
        out.append(Csv.field(table.site(row))).append(',').append(table.year(row));
        for (int column = 0; column < columns.length; column++) {
            String cell = table.text(row, column);
            out.append(',').append(columns[column].kind() == Column.Kind.TEXT ? Csv.field(cell) : cell);
        }
        out.append('\n');
    }
}
