package org.tortrix.weather.records;

import java.util.OptionalDouble;
import org.tortrix.core.schema.Bounds;

/**
 * Where a record was taken, as far as its file says.
 *
 * @param id empty if the file gives none
 * @param name empty if the file gives none
 */
public record Station(String id, String name, OptionalDouble elevationM) {
    public static final Bounds ELEVATION_M = Bounds.between(-500, 9000);
    static final Station UNKNOWN = new Station("", "", OptionalDouble.empty());

    /** An elevation in feet, to a tenth of a metre. */
    public static double metresOf(double feet) {
        return Math.rint(feet * 3.048) / 10;
    }

    /** The name and the identifier, whichever are known. */
    public String label() {
        return name.isEmpty() || id.isEmpty() || name.equals(id)
                ? (name.isEmpty() ? id : name)
                : name + " (" + id + ")";
    }
}
