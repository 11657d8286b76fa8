package org.tortrix.forest.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.result.Note;
import org.tortrix.core.sheet.Heading;
import org.tortrix.forest.Coefficients;
import org.tortrix.forest.inventory.SiteDescription;

/**
 * A site as the growth equations see it.
 *
 * @param habitatCode the inventory's own code, or that of the class used in its place
 * @param habitatClass the typical code of one of the 30 classes that were fitted
 * @param location one of the 11 national forests that were fitted
 * @param smallTreeLocation that forest's term in the height growth of small trees
 * @param elevationFt where the stand is, which its weather follows
 * @param elevationHundredsFt as the equations take it, within their limits
 * @param slope as a fraction, within those limits
 * @param notes what was substituted, and whether the site lies outside the region of the equations
 */
public record GrowthSite(
        int habitatCode,
        String habitatClass,
        String location,
        double smallTreeLocation,
        double elevationFt,
        double elevationHundredsFt,
        double slope,
        double aspectRad,
        List<Note> notes) {
    /** Where the equations were fitted. */
    public static final String REGION = "northern Idaho, western Montana and north-eastern Washington";

    private static final String USUAL_HABITAT = "260";
    private static final String USUAL_LOCATION = "118";
    private static final double USUAL_ELEVATION_FT = 3800;
    private static final double USUAL_SLOPE_PCT = 5;
    private static final Set<String> VARIANTS = Set.of("", "ie", "ni", "kt");
    /** National forests that FVS accepts, although they lie east or south of those that were fitted. */
    private static final Set<String> NEIGHBOURS = Set.of("102", "109", "112");

    private static final Pattern CODE = Pattern.compile("\\d{1,4}");
    private static final Pattern PADDING = Pattern.compile("^0+|(nationalforests?|nf)$");

    public static GrowthSite of(String standId, SiteDescription site) {
        return of(standId, site, SiteLimits.USUAL);
    }

    static GrowthSite of(String standId, SiteDescription site, SiteLimits limits) {
        List<Note> notes = new ArrayList<>();
        Consumer<String> warn = text -> notes.add(Note.warning("Stand " + standId + ": " + text));
        String outside = " The growth equations were fitted in " + REGION + ", and may be far off elsewhere.";

        Optional<Integer> code = habitatCode(site.habitat());
        Optional<String> habitat = code.flatMap(GrowthSite::habitatClass);
        if (habitat.isEmpty()) {
            warn.accept(unknown("habitat type", site.habitat()) + "; 260 (Douglas-fir/ninebark) is used in its place.");
        }
        Optional<Coefficients.Row> forest = forest(site.location());
        Coefficients.Row location = forest.orElseGet(() -> Tables.LOCATIONS.row(USUAL_LOCATION));
        if (forest.isEmpty()) {
            warn.accept(unknown("location", site.location()) + "; 118 (St. Joe National Forest) is used in its place."
                    + outside);
        } else if (NEIGHBOURS.contains(location.text("code"))) {
            warn.accept("the " + location.text("name") + " National Forest takes the equations of the "
                    + Tables.LOCATIONS.row(location.text("location")).text("name") + "." + outside);
        } else if (isOutsideRegion(site)) {
            warn.accept("its coordinates lie outside the Inland Empire." + outside);
        } else if (!VARIANTS.contains(site.variant().toLowerCase(Locale.ROOT))) {
            warn.accept("its inventory is for the FVS variant " + Spelling.quote(site.variant())
                    + ", not the Inland Empire's." + outside);
        }
        if (Double.isNaN(site.elevationFt())) {
            warn.accept(
                    "no elevation is given; 1,158 m (3,800 ft) is used, for the trees' growth and for the weather.");
        }
        if (Double.isNaN(site.slopePct()) || (Double.isNaN(site.aspectDeg()) && site.slopePct() > 0)) {
            notes.add(Note.info("Stand " + standId
                    + ": where slope or aspect is not given, a slope of 5% and a north aspect are used."));
        }
        double elevationFt = or(site.elevationFt(), USUAL_ELEVATION_FT);
        double slopePct = or(site.slopePct(), USUAL_SLOPE_PCT);
        limits.elevationWarning(elevationFt).ifPresent(warn);
        limits.slopeWarning(slopePct).ifPresent(warn);
        return new GrowthSite(
                habitat.isPresent() ? code.orElseThrow() : Integer.parseInt(USUAL_HABITAT),
                habitat.orElse(USUAL_HABITAT),
                location.text("location"),
                location.number("small_location"),
                elevationFt,
                limits.elevationFt(elevationFt) / 100,
                limits.slopePct(slopePct) / 100,
                Math.toRadians(or(site.aspectDeg(), 0)),
                List.copyOf(notes));
    }

    private static Optional<Integer> habitatCode(String text) {
        if (CODE.matcher(text).matches()) {
            return Optional.of(Integer.parseInt(text));
        }
        return Tables.PLANT_ASSOCIATIONS.find(text.toUpperCase(Locale.ROOT)).map(row -> (int) row.number("code"));
    }

    private static Optional<String> habitatClass(int code) {
        for (Coefficients.Row row : Tables.HABITAT_CODES.rows()) {
            if (code >= row.number("code_from") && code <= row.number("code_to")) {
                return Optional.of(row.text("habitat"));
            }
        }
        return Optional.empty();
    }

    private static Optional<Coefficients.Row> forest(String text) {
        String name = PADDING.matcher(Heading.key(text)).replaceAll("");
        return Tables.LOCATIONS
                .find(name)
                .or(() -> Tables.LOCATIONS.rows().stream()
                        .filter(row -> Heading.key(row.text("name")).equals(name))
                        .findFirst());
    }

    /** A box round the fitted forests. Inventories give western longitudes with either sign, and 0 for none. */
    private static boolean isOutsideRegion(SiteDescription site) {
        double west = Math.abs(site.longitudeDeg());
        return (site.latitudeDeg() > 0 && (site.latitudeDeg() < 45 || site.latitudeDeg() > 49.1))
                || (west > 0 && (west < 112.3 || west > 119.5));
    }

    private static String unknown(String what, String text) {
        return text.isEmpty()
                ? "no " + what + " is given"
                : "the " + what + " " + Spelling.quote(text) + " is not one of the Inland Empire's";
    }

    private static double or(double value, double usual) {
        return Double.isNaN(value) ? usual : value;
    }
}
