package org.tortrix.core.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table.
 *
 * @param name its heading in the file, which ends in its unit
 * @param title a few words for a chart's axis
 * @param unit empty for a pure number
 */
public record Column(String name, Kind kind, String title, String unit, String description) implements Serializable {
    /** What a column holds. */
    public enum Kind {
        NUMBER,
        DATE,
        /** Text, such as a host's code. */
        TEXT
    }

    public static Column number(String name, String title, String unit, String description) {
        return new Column(name, Kind.NUMBER, title, unit, description);
    }

    public static Column date(String name, String title, String description) {
        return new Column(name, Kind.DATE, title, "", description);
    }

    public static Column text(String name, String title, String description) {
        return new Column(name, Kind.TEXT, title, "", description);
    }

    /** The title with its unit. */
    public String label() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Column other
                && name.equals(other.name)
                && kind == other.kind
                && title.equals(other.title)
                && unit.equals(other.unit)
                && description.equals(other.description);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
