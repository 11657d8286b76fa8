package org.tortrix.core.dynamics;

import java.util.List;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.result.Attachment;

/**
 * One number that an analysis works out.
 *
 * @param symbol in plain letters, as it stands in the file
 * @param value NaN if it does not exist under these parameters
 */
public record Finding(String symbol, double value, String meaning) {
    public static TextTable table(List<Finding> findings) {
        return new TextTable(
                "",
                List.of("Symbol", "Value", "Meaning"),
                findings.stream()
                        .map(each -> List.of(each.symbol, Numbers.brief(each.value), each.meaning))
                        .toList());
    }

    public static Attachment file(List<Finding> findings) {
        return Variables.csv(
                "thresholds.csv",
                List.of("symbol", "value", "meaning"),
                findings.stream()
                        .map(each -> List.of(each.symbol, Variables.finite(each.value), each.meaning))
                        .toList());
    }
}
