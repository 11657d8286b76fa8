package org.tortrix.studies.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;

class TableRowsTest {
    private static final Column FIRST = Column.number("first", "First", "", "Set in every row");
    private static final Column SECOND = Column.number("second", "Second", "", "Set in every third row");

    /** The lengths lie around the edges of the table's blocks, of the pieces, and of the pieces made at once. */
    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "1024,1", "1025,2", "8192,1", "8193,1", "40000,3"})
    void everyRowComesOnceAndInOrder(int count, int threads) {
        Table table = new Table(TableSpec.always("years", "Synthetic", FIRST, SECOND));
        StringBuilder expected = new StringBuilder();
        for (int row = 0; row < count; row++) {
            table.row("s" + row % 7, row).set(FIRST, row + 0.5);
            if (row % 3 == 0) {
                table.set(SECOND, -row);
            }
            expected.append("base,4,s" + row % 7 + "," + row + "," + row + ".5,"
                    + (row % 3 == 0 ? Integer.toString(-row) : "") + "\n");
        }
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        List<TableRows> pieces = new ArrayList<>();
        TableRows.pass(
                table, "base", new Replicate(new RandomStreams(1, 4), Set.of("years"), false, threads), pieces::add);
        pieces.forEach(piece -> written.writeBytes(piece.csv()));
        assertThat(pieces).as("an empty table still gets its file").isNotEmpty();
        assertThat(written.toString(StandardCharsets.UTF_8)).isEqualTo(expected.toString());
    }
}
