package org.tortrix.core.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * Lines, bands, points or bars on two axes.
 *
 * @param caption how to read it, in a sentence; may be empty
 */
public record Chart(String title, String caption, Scale x, Scale y, List<Series> series, List<Mark> marks)
        implements Block {
    public Chart {
        series = List.copyOf(series);
        marks = List.copyOf(marks);
    }

    /** A labelled rule across the chart, or a shaded span if {@code to} exceeds {@code from}. */
    public record Mark(boolean onX, double from, double to, String label) {
        public static Mark atX(double x, String label) {
            return new Mark(true, x, x, label);
        }

        public static Mark atY(double y, String label) {
            return new Mark(false, y, y, label);
        }

        public static Mark spanX(double from, double to, String label) {
            return new Mark(true, from, to, label);
        }
    }

    public static Chart of(String title, Scale x, Scale y, List<Series> series) {
        return new Chart(title, "", x, y, series, List.of());
    }

    public Chart captioned(String text) {
        return new Chart(title, text, x, y, series, marks);
    }

    public Chart marked(List<Mark> more) {
        return new Chart(
                title,
                caption,
                x,
                y,
                series,
                Stream.concat(marks.stream(), more.stream()).toList());
    }
}
