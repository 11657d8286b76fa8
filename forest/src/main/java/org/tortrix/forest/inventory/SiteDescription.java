package org.tortrix.forest.inventory;

import org.tortrix.core.schema.Bounds;

/**
 * What is known of a stand's site. Text is empty, and a number NaN, where nothing is known.
 *
 * @param year of the inventory
 * @param habitat a habitat type code or plant association
 * @param location 100 times the Forest Service region plus the forest's number, or the forest's name
 * @param variant the FVS variant that the inventory was made for
 */
public record SiteDescription(
        double year,
        String habitat,
        String location,
        double elevationFt,
        double slopePct,
        double aspectDeg,
        double maxBasalAreaFt2PerAcre,
        double latitudeDeg,
        double longitudeDeg,
        String variant) {
    public static final Bounds YEAR = Bounds.whole(1, 9999);
    public static final Bounds ELEVATION_M = Bounds.between(0, 4500);
    public static final Bounds SLOPE_PCT = Bounds.between(0, 200);
    public static final Bounds ASPECT_DEG = Bounds.between(0, 360);

    public static final SiteDescription UNKNOWN = new SiteDescription(
            Double.NaN, "", "", Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "");

    /** This description, with its gaps filled from another. */
    public SiteDescription or(SiteDescription other) {
        return new SiteDescription(
                or(year, other.year),
                or(habitat, other.habitat),
                or(location, other.location),
                or(elevationFt, other.elevationFt),
                or(slopePct, other.slopePct),
                or(aspectDeg, other.aspectDeg),
                or(maxBasalAreaFt2PerAcre, other.maxBasalAreaFt2PerAcre),
                or(latitudeDeg, other.latitudeDeg),
                or(longitudeDeg, other.longitudeDeg),
                or(variant, other.variant));
    }

    public SiteDescription inYear(int newYear) {
        return new SiteDescription(
                newYear,
                habitat,
                location,
                elevationFt,
                slopePct,
                aspectDeg,
                maxBasalAreaFt2PerAcre,
                latitudeDeg,
                longitudeDeg,
                variant);
    }

    private static double or(double value, double other) {
        return Double.isNaN(value) ? other : value;
    }

    private static String or(String value, String other) {
        return value.isEmpty() ? other : value;
    }
}
