package org.tortrix.terrain.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Conversion between coordinate systems, where it needs no shift of datum. */
public final class Projections {
    /** WGS 84, NAD83 and ETRS89 lie within two metres of one another. Older datums are off by a hundred or more. */
    private static final Pattern MODERN_DATUM =
            Pattern.compile("\\+(datum=(WGS84|NAD83)|ellps=(WGS84|GRS80)|nadgrids=@null)");

    private static final Pattern DATUM_SHIFT = Pattern.compile("\\+(datum|towgs84|nadgrids)=(\\S+)");

    private Projections() {}

    /** Turns a point of one system into the other, in place. A point that has no counterpart becomes NaN. */
    @FunctionalInterface
    interface Conversion {
        void apply(double[] xy);
    }

    /** The definition of an EPSG code; nothing for a code that is not known. */
    public static Optional<String> ofEpsg(int code) {
        try {
            return Optional.of(new CRSFactory()
                    .createFromName("EPSG:" + code)
                    .getParameterString()
                    .strip());
        } catch (Proj4jException unknown) {
            return Optional.empty();
        }
    }

    /** The length of the unit of a definition's coordinates. */
    public static double metresPerUnit(String definition) {
        return 1
                / new CRSFactory()
                        .createFromParameters("", definition)
                        .getProjection()
                        .getFromMetres();
    }

    public static boolean hasModernDatum(String definition) {
        return MODERN_DATUM.matcher(definition).find();
    }

    static Optional<Conversion> between(Crs from, Crs to) {
        if (!hasModernDatum(from.definition()) || !hasModernDatum(to.definition())) {
            return Optional.empty();
        }
        try {
            CoordinateTransform transform = new CoordinateTransformFactory().createTransform(system(from), system(to));
            return Optional.of(xy -> convert(transform, xy));
        } catch (Proj4jException unsupported) {
            return Optional.empty();
        }
    }

    private static void convert(CoordinateTransform transform, double[] xy) {
        try {
            ProjCoordinate point = transform.transform(new ProjCoordinate(xy[0], xy[1]), new ProjCoordinate());
            xy[0] = point.x;
            xy[1] = point.y;
        } catch (Proj4jException | IllegalStateException outsideItsRange) {
            Arrays.fill(xy, Double.NaN);
        }
    }

    /** With its ellipsoid but no datum, so that latitude and longitude carry over unchanged. */
    private static CoordinateReferenceSystem system(Crs crs) {
        String plain = DATUM_SHIFT
                .matcher(crs.definition())
                .replaceAll(found -> found.group(1).equals("datum") ? "+ellps=GRS80" : "");
        return new CRSFactory().createFromParameters("", plain.strip().split("\\s+", -1));
    }
}
