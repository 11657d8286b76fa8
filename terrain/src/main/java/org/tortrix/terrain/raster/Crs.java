package org.tortrix.terrain.raster;

import java.util.List;

/**
 * A coordinate system.
 *
 * @param metresPerUnit of a projected system's coordinates; 1 for the other kinds
 * @param definition in the notation of PROJ; empty if we cannot convert to or from it
 * @param keys the GeoTIFF keys that describe it, which output rasters carry on
 */
public record Crs(Kind kind, String name, double metresPerUnit, String definition, List<GeoKey> keys) {
    /** Taken to be projected, in metres. */
    public static final Crs UNSTATED = new Crs(Kind.UNSTATED, "coordinate system not stated", 1, "", List.of());

    /** What the coordinates measure. */
    public enum Kind {
        PROJECTED,
        DEGREES,
        UNSTATED
    }

    /** One GeoTIFF key, which holds a code, or else numbers, or else text. */
    public record GeoKey(int id, int code, List<Double> numbers, String text) {
        public static GeoKey of(int id, int code) {
            return new GeoKey(id, code, List.of(), "");
        }

        public static GeoKey of(int id, String text) {
            return new GeoKey(id, 0, List.of(), text);
        }
    }

    public Crs {
        keys = List.copyOf(keys);
    }

    public boolean isDegrees() {
        return kind == Kind.DEGREES;
    }

    /** Whether both are stated, and stated alike. */
    public boolean isSameAs(Crs other) {
        return kind != Kind.UNSTATED
                && kind == other.kind
                && ((!definition.isEmpty() && definition.equals(other.definition)) || keys.equals(other.keys));
    }
}
