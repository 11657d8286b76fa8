package org.tortrix.core.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.tortrix.core.input.Numbers;

/** How every CSV file is written: UTF-8, commas, and text that no spreadsheet takes for a formula. */
public final class Csv {
    private Csv() {}

    public static CsvWriter writer(OutputStream out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
    }

    public static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** A user's text, with an apostrophe in front if it starts as a formula does. */
    public static String text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && Numbers.parse(start).isEmpty();
        return formula ? "'" + text : text;
    }

    /** A user's text as one field of a line that is put together by hand, for speed. */
    public static String field(String text) {
        String safe = text(text);
        for (int i = 0; i < safe.length(); i++) {
            // Semicolons and tabs are quoted too, since a spreadsheet may take them for separators.
            if (",;\t\"\r\n".indexOf(safe.charAt(i)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    /** A number at full precision; nothing for NaN. */
    public static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }
}
