package org.tortrix.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.tortrix.core.input.InputFile;
import org.tortrix.forest.inventory.Inventory;
import org.tortrix.forest.inventory.InventoryFile;
import org.tortrix.testkit.Needs;

/** The inventories and results of the Forest Vegetation Simulator in the reference data. */
public final class FvsData {
    public static final String MIXED = "S248112";
    public static final String YOUNG = "s16y2015c0302u01c79p085115";
    public static final String LOLO = "01160805050024";

    private FvsData() {}

    public static InputFile file(String name) {
        return InputFile.of(Needs.shared("data/fvs/inventories/" + name));
    }

    public static Inventory inventory(String stand) {
        return InventoryFile.read(file(stand.equals(MIXED) ? "S248112.key" : "stands.db"))
                .stand(stand);
    }

    /** The rows of a table of results for one stand and run. */
    public static List<Line> results(String table, String stand, String run) {
        List<Line> lines = table(table).stream()
                .filter(line ->
                        line.text("stand").equals(stand) && line.text("run").equals(run))
                .toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    public static List<Line> table(String table) {
        List<String> lines =
                InputFile.of(Needs.shared("data/fvs/results/" + table + ".csv")).lines();
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> new Line(header, List.of(line.split(",", -1))))
                .toList();
    }

    public record Line(List<String> header, List<String> cells) {
        public String text(String column) {
            return cells.get(header.indexOf(column));
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }
}
