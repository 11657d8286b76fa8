package org.tortrix.weather.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.Series;

/** The months as tables and charts show them. */
final class Months {
    static final List<String> NAMES =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private Months() {}

    static Series line(String name, IntToDoubleFunction value) {
        return Series.line(
                name,
                Series.positions(12),
                IntStream.range(0, 12).mapToDouble(value).toArray());
    }

    /** A dash where the month has no value. */
    static String cell(double value, int decimals) {
        return Double.isNaN(value) ? "-" : Numbers.fixed(value, decimals);
    }
}
