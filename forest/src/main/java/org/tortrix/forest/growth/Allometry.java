package org.tortrix.forest.growth;

import java.util.List;
import org.tortrix.forest.Coefficients;
import org.tortrix.forest.inventory.InventoryTree;

/** The shape of a species: its bark, crown spread, height for a diameter, and stem volume. */
final class Allometry {
    /** Square feet of basal area in a stem of one inch. */
    static final double FT2_PER_INCH2 = 0.005454154;

    private static final double CROWN_SPREAD_BREAK_IN = 10;
    private static final double SEEDLING_HEIGHT_FT = 1.01;

    /** Diameter inside bark over diameter outside. */
    final double barkRatio;

    final double usualHeightIntercept;

    private final double heightSlope;
    private final double[] largeCrown;
    private final double[] smallCrown;
    private final VolumeEquation smallVolume;
    private final VolumeEquation largeVolume;

    Allometry(String species) {
        Coefficients.Row row = Tables.SPECIES.row(species);
        barkRatio = row.number("bark");
        usualHeightIntercept = row.number("hd_a");
        heightSlope = row.number("hd_b");
        largeCrown = row.numbers("ccf_0", "ccf_1", "ccf_2");
        smallCrown = row.numbers("ccf_a", "ccf_b");
        List<VolumeEquation> volumes = Tables.VOLUME.rows().stream()
                .filter(each -> each.text("species").equals(species))
                .map(each -> new VolumeEquation(
                        each.number("d2h_from"),
                        each.number("v0"),
                        each.number("v_dh"),
                        each.number("v_d2h"),
                        each.number("v_k"),
                        each.number("v_pd"),
                        each.number("v_ph")))
                .toList();
        smallVolume = volumes.get(0);
        largeVolume = volumes.get(volumes.size() - 1);
    }

    static double basalAreaFt2(double dbhIn) {
        return FT2_PER_INCH2 * dbhIn * dbhIn;
    }

    /** One tree's part of the crown competition factor: the percent of an acre that it would cover in the open. */
    double crownCompetition(double dbhIn) {
        return dbhIn >= CROWN_SPREAD_BREAK_IN
                ? largeCrown[0] + dbhIn * (largeCrown[1] + largeCrown[2] * dbhIn)
                : smallCrown[0] * Math.pow(dbhIn, smallCrown[1]);
    }

    /** The change in squared inside-bark diameter (DDS) that an inside-bark increment makes. */
    double squaredGrowth(double dbhIn, double incrementIn) {
        return incrementIn * (2 * barkRatio * dbhIn + incrementIn);
    }

    /** The inverse of {@link #squaredGrowth}. */
    double incrementIn(double dbhIn, double squaredGrowth) {
        double inside = barkRatio * dbhIn;
        return Math.sqrt(inside * inside + squaredGrowth) - inside;
    }

    /** The increment of a period in which the squared diameter grows at its ten-year rate. */
    double scaledIncrementIn(double dbhIn, double tenYearIncrementIn, int years) {
        return incrementIn(dbhIn, squaredGrowth(dbhIn, tenYearIncrementIn) * years / 10);
    }

    double heightFt(double dbhIn, double intercept) {
        return dbhIn <= InventoryTree.SEEDLING_DBH_IN
                ? SEEDLING_HEIGHT_FT
                : InventoryTree.BREAST_HEIGHT_FT + Math.exp(intercept + heightSlope / (dbhIn + 1));
    }

    /** The intercept with which {@link #heightFt} would pass through a measured tree. */
    double heightIntercept(double dbhIn, double heightFt) {
        return Math.log(heightFt - InventoryTree.BREAST_HEIGHT_FT) - heightSlope / (dbhIn + 1);
    }

    /** Total stem volume inside bark, by the equations of the original Prognosis model. */
    double volumeFt3(double dbhIn, double heightFt) {
        double size = dbhIn * dbhIn * heightFt;
        VolumeEquation equation = size >= largeVolume.fromSize ? largeVolume : smallVolume;
        double power = equation.scale == 0
                ? 0
                : equation.scale * Math.pow(dbhIn, equation.dbhPower) * Math.pow(heightFt, equation.heightPower);
        return equation.constant + equation.perDbhHeight * dbhIn * heightFt + equation.perSize * size + power;
    }

    private record VolumeEquation(
            double fromSize,
            double constant,
            double perDbhHeight,
            double perSize,
            double scale,
            double dbhPower,
            double heightPower) {}
}
