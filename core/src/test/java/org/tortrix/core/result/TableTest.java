package org.tortrix.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final Column EGGS = Column.number("eggs", "Eggs", "", "Eggs");
    private static final Column DAY = Column.date("day", "Day", "Day");
    private static final Column HOST = Column.text("host", "Host", "Host");

    private final Table table = new Table(TableSpec.always("years", "Test", EGGS, DAY, HOST));

    @Test
    void cellsMayBeSetInAnyOrderOrLeftEmpty() {
        IntStream.range(0, 40)
                .forEach(year -> table.row("a", year).set(HOST, "DF").set(EGGS, year / 4.0));
        table.row("b", 1988).set(DAY, LocalDate.of(1988, 3, 1));
        assertThat(List.of(table.text(39, EGGS), table.text(39, DAY), table.text(39, HOST)))
                .containsExactly("9.75", "", "DF");
        assertThat(table.text(40, DAY)).isEqualTo("1988-03-01");
        assertThat(table.series("b", DAY)).containsExactly(61);
    }

    @Test
    void aNumberThatIsNotFiniteFailsTheRun() {
        assertThatThrownBy(() -> table.row("a", 7).set(EGGS, Double.NaN))
                .isInstanceOf(RunFailure.class)
                .hasMessageContaining("eggs has no finite value for a in year 7");
    }

    @Test
    void usersTextStaysTextInASpreadsheet() {
        assertThat(Stream.of("=1+1", "@x", "-cmd", "-5", "a,\"b\"", "plain").map(Csv::field))
                .containsExactly("'=1+1", "'@x", "'-cmd", "-5", "\"a,\"\"b\"\"\"", "plain");
    }
}
