package org.tortrix.terrain.format;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.input.Numbers;
import org.tortrix.terrain.raster.Crs;
import org.tortrix.terrain.raster.Crs.GeoKey;
import org.tortrix.terrain.raster.Projections;

/** The coordinate system in a {@code .prj} file: well-known text, as ArcGIS and GDAL write it. */
final class ProjectionFile {
    private static final Pattern START = Pattern.compile("(PROJCS|GEOGCS)\\s*\\[\\s*\"([^\"]*)\"");
    private static final Pattern EPSG = Pattern.compile("AUTHORITY\\[\"EPSG\",\\s*\"?(\\d{4,5})\"?]\\s*]$");
    private static final Pattern OLD_DEGREES = Pattern.compile("(?i)Projection\\s+GEOGRAPHIC");
    private static final int LONGEST = 8000;

    private ProjectionFile() {}

    static Crs read(String content) {
        String text = content.strip().replaceAll("\\s*\\n\\s*", "");
        Matcher start = START.matcher(text);
        if (text.length() > LONGEST || !start.find()) {
            return OLD_DEGREES.matcher(text).find()
                    ? new Crs(Crs.Kind.DEGREES, "degrees", 1, "", List.of())
                    : Crs.UNSTATED;
        }
        boolean degrees = start.group(1).equals("GEOGCS");
        Matcher code = EPSG.matcher(text);
        if (start.start() == 0 && code.find() && Integer.parseInt(code.group(1)) < GeoKeys.USER_DEFINED) {
            return GeoKeys.ofEpsg(Integer.parseInt(code.group(1)), degrees);
        }
        // The angular unit comes first, and the linear one after the projection's name.
        double unitM = degrees
                ? 1
                : number(text.substring(Math.max(0, text.indexOf("PROJECTION"))), "UNIT", "[^\"]*")
                        .orElse(1);
        boolean modern = number(text, "SPHEROID", "[^\"]*").orElse(0) == ProjectionTerms.MODERN_AXIS_M;
        String definition = !modern ? "" : degrees ? ProjectionTerms.DEGREES : projection(text, unitM);
        List<GeoKey> keys = List.of(
                GeoKey.of(GeoKeys.MODEL, GeoKeys.USER_DEFINED),
                GeoKey.of(GeoKeys.PROJECTED_CITATION, GeoKeys.ESRI_TEXT + text));
        return new Crs(
                degrees ? Crs.Kind.DEGREES : Crs.Kind.PROJECTED,
                start.group(2).replace('_', ' '),
                unitM,
                definition,
                keys);
    }

    private static String projection(String text, double unitM) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.contains("projection[\"mercator_auxiliary_sphere")) {
            return Projections.ofEpsg(3857).orElse("");
        }
        String method = lower.contains("projection[\"transverse_mercator\"")
                ? "tmerc"
                : lower.contains("projection[\"albers")
                        ? "aea"
                        : lower.contains("projection[\"lambert_conformal_conic") ? "lcc" : "";
        return method.isEmpty()
                ? ""
                : new ProjectionTerms(
                                method,
                                parameter(text, "latitude_of_(?:origin|center)"),
                                parameter(text, "(?:central_meridian|longitude_of_center)"),
                                parameter(text, "standard_parallel_1"),
                                parameter(text, "standard_parallel_2"),
                                number(text, "PARAMETER", "scale_factor").orElse(1),
                                parameter(text, "false_easting"),
                                parameter(text, "false_northing"),
                                unitM)
                        .definition();
    }

    private static double parameter(String text, String name) {
        return number(text, "PARAMETER", name).orElse(0);
    }

    private static OptionalDouble number(String text, String element, String name) {
        Matcher found = Pattern.compile("(?i)" + element + "\\[\"" + name + "\",([^,\\]]+)")
                .matcher(text);
        return found.find() ? Numbers.parse(found.group(1)) : OptionalDouble.empty();
    }
}
