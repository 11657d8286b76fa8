package org.tortrix.studies.ensemble;

import java.util.Map;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.CsvBuffer;
import org.tortrix.core.result.TableSpec;

/** The tables of a run that have a row for each replicate and name, and no sites or years: its draws and its measures. */
final class ReplicateTables {
    private static final Column VALUE = Column.number("value", "Value", "", "Its value in this replicate");

    static final TableSpec DRAWS = TableSpec.always(
            "draws",
            "What each replicate drew from the scenario's distributions and a preset's spread",
            Column.text("name", "Name", "The dotted key or parameter"),
            VALUE);
    static final TableSpec MEASURES = TableSpec.always(
            "measures",
            "The scenario's measures in each replicate",
            Column.text("measure", "Measure", "Its name"),
            VALUE);

    private ReplicateTables() {}

    static boolean includes(TableSpec spec) {
        return spec.equals(DRAWS) || spec.equals(MEASURES);
    }

    static TableRows rows(TableSpec spec, String alternative, int replicate, Map<String, Double> values) {
        CsvBuffer out = new CsvBuffer(4 * values.size());
        values.forEach((name, value) ->
                out.text(alternative).number(replicate).text(name).number(value).endLine());
        return new TableRows(spec, out.toBytes());
    }
}
