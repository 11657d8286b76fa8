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
import org.tortrix.core.result.CsvBuffer;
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
        if (table.rowCount() <= ROWS_IN_A_PIECE) {
            rows.accept(of(table, alternative, replicate.number(), 0, table.rowCount()));
            return;
        }
        int count = (table.rowCount() + ROWS_IN_A_PIECE - 1) / ROWS_IN_A_PIECE;
        int atOnce = PIECES_FOR_A_THREAD * replicate.threads();
        for (int done = 0; done < count; done += atOnce) {
            int firstRow = done * ROWS_IN_A_PIECE;
            TableRows[] pieces = new TableRows[Math.min(atOnce, count - done)];
            replicate.inParallel(pieces.length, (worker, from, to) -> {
                for (int piece = from; piece < to; piece++) {
                    int row = firstRow + piece * ROWS_IN_A_PIECE;
                    pieces[piece] = of(
                            table,
                            alternative,
                            replicate.number(),
                            row,
                            Math.min(table.rowCount(), row + ROWS_IN_A_PIECE));
                }
            });
            Arrays.asList(pieces).forEach(rows);
        }
    }

    private static TableRows of(Table table, String alternative, int replicate, int from, int to) {
        CsvBuffer out = new CsvBuffer((to - from) * (1 + table.spec().columns().size()));
        for (int row = from; row < to; row++) {
            table.write(row, out.text(alternative).number(replicate));
            out.endLine();
        }
        return new TableRows(table.spec(), out.toBytes());
    }
}
