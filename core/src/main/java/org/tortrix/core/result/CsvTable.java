package org.tortrix.core.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import java.util.function.Consumer;

/** A table as a further file of results. */
public final class CsvTable {
    private CsvTable() {}

    /** Hands over the rows one by one, with users' text already passed through {@link Csv#text}. */
    @FunctionalInterface
    public interface Rows {
        void writeTo(Consumer<List<String>> out);
    }

    /** The rows are made only as the file is written. */
    public static Attachment of(String name, List<String> header, Rows rows) {
        return new Attachment(name, out -> {
            CsvWriter csv = Csv.writer(out);
            csv.writeRecord(header.stream().map(Csv::text).toList());
            rows.writeTo(csv::writeRecord);
            csv.flush();
        });
    }

    public static Attachment of(String name, List<String> header, List<List<String>> rows) {
        return of(name, header, rows::forEach);
    }

    /** A number at full precision; nothing for NaN and the infinities. */
    public static String finite(double value) {
        return Double.isFinite(value) ? Csv.number(value) : "";
    }
}
