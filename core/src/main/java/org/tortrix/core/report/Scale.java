package org.tortrix.core.report;

import java.util.List;

/**
 * An axis of a chart.
 *
 * @param min NaN to fit the data; likewise {@code max}
 * @param categories the labels of the values 0, 1, 2 and so on, on a scale of categories
 */
public record Scale(Kind kind, String label, double min, double max, List<String> categories) {
    /** How values are spaced and labelled. */
    public enum Kind {
        LINEAR,
        /** Values of zero and below are left out. */
        LOG,
        YEAR,
        /** Days from 1 January as 1, labelled as dates of a common year. */
        DAY_OF_YEAR,
        CATEGORY
    }

    public static Scale linear(String label) {
        return of(Kind.LINEAR, label);
    }

    public static Scale log(String label) {
        return of(Kind.LOG, label);
    }

    public static Scale percent(String label) {
        return linear(label).from(0).to(100);
    }

    public static Scale years() {
        return of(Kind.YEAR, "Year");
    }

    public static Scale dayOfYear(String label) {
        return of(Kind.DAY_OF_YEAR, label);
    }

    /** As the vertical axis, it lists its first category on top and makes bars horizontal. */
    public static Scale categories(String label, List<String> categories) {
        return new Scale(Kind.CATEGORY, label, Double.NaN, Double.NaN, List.copyOf(categories));
    }

    public Scale from(double newMin) {
        return new Scale(kind, label, newMin, max, categories);
    }

    public Scale to(double newMax) {
        return new Scale(kind, label, min, newMax, categories);
    }

    private static Scale of(Kind kind, String label) {
        return new Scale(kind, label, Double.NaN, Double.NaN, List.of());
    }
}
