package org.tortrix.forest.inventory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.Heading;

/** A stand in the terms of FVS: one row that describes the site and the sampling design, and rows of trees tallied on plots. */
record FvsStand(String id, InventoryRow stand, List<InventoryRow> trees, UnitSystem units, List<Note> notes)
        implements StandRows {
    /** Of the history codes. */
    static final int RECENTLY_DEAD_FROM = 6;

    private static final String NOT_STOCKABLE = "8";

    private static final int LONG_DEAD_FROM = 8;
    private static final Bounds HISTORY_CODES = Bounds.whole(0, 9);
    private static final Bounds DAMAGED_TOP_CODES = Bounds.whole(96, 97);
    private static final Bounds PAST_DIAMETER_IN = Bounds.ANY.upTo(TreeRows.DBH_IN.max());
    private static final Bounds PAST_HEIGHT_FT = Bounds.ANY.upTo(TreeRows.HEIGHT_FT.max());
    private static final Bounds PERIOD_YEARS = Bounds.whole(0, 50);
    private static final String SITE_TREE_CODE = "28";
    private static final Set<Double> OFF_PLOT_SEVERITIES = Set.of(3.0, 4.0);
    /** Those of British Columbia and Ontario. */
    private static final Set<String> METRIC_VARIANTS = Set.of("bc", "on");

    /** The variant settles the units. What the user says counts for a stand that names none, and to say that a Canadian one is not metric. */
    static UnitSystem units(InventoryRow stand, Optional<UnitSystem> given) {
        String variant = stand.text(FvsColumns.VARIANT).toLowerCase(Locale.ROOT);
        if (METRIC_VARIANTS.contains(variant)) {
            return given.orElse(UnitSystem.METRIC);
        }
        return given.filter(unused -> variant.isEmpty()).orElse(UnitSystem.US);
    }

    @Override
    public Inventory read(boolean skipBadRows) {
        List<InventoryRow> onPlots = new ArrayList<>(trees.size());
        Set<String> plots = new HashSet<>();
        for (InventoryRow row : trees) {
            if (!isSiteTreeOffPlot(row)) {
                onPlots.add(row);
                plots.add(row.code(FvsColumns.PLOT));
            }
        }
        PlotDesign design = PlotDesign.read(stand, plots.size(), units);
        TreeRows rows = new TreeRows(id, onPlots, stand.text(FvsColumns.VARIANT).equalsIgnoreCase("bc"));
        boolean hasShares = TreeRows.areShares(TreeRows.numbers(onPlots, FvsColumns.CROWN));
        List<InventoryTree> read = rows.read(onPlots, skipBadRows, row -> tree(row, design, hasShares, rows));
        double factor = stand.number(FvsColumns.BASAL_AREA_FACTOR);
        if ((factor == 0 || (Double.isNaN(factor) && units == UnitSystem.METRIC))
                && read.stream().anyMatch(tree -> !design.isSmall(tree.dbhIn()))) {
            rows.warn(
                    "it has no Basal_Area_Factor, although some trees are not below Brk_DBH; 40 square feet an acre (9.2 m²/ha) is used for them.");
        }
        Remeasurement past = new Remeasurement(
                period(
                        FvsColumns.DIAMETER_FORM,
                        FvsColumns.DIAMETER_YEARS,
                        Remeasurement.USUAL.diameter().years(),
                        rows),
                period(
                        FvsColumns.HEIGHT_FORM,
                        FvsColumns.HEIGHT_YEARS,
                        Remeasurement.USUAL.height().years(),
                        rows),
                stand.positiveOr(FvsColumns.MORTALITY_YEARS, PERIOD_YEARS, Remeasurement.USUAL.mortalityYears()));
        return new Inventory(
                id,
                stand.place(),
                site(),
                stockableShare(design.plots()),
                past,
                read,
                Stream.concat(notes.stream(), rows.notes().stream()).toList());
    }

    private SiteDescription site() {
        String location = stand.code(FvsColumns.LOCATION);
        if (location.isEmpty() || location.equals("0")) {
            double code = 100 * stand.number(FvsColumns.REGION) + stand.number(FvsColumns.FOREST);
            location = code > 0 ? Numbers.exact(code) : "";
        }
        double elevationFt = stand.positiveOr(FvsColumns.ELEVATION_FT, Bounds.between(0, 15_000), Double.NaN);
        if (Double.isNaN(elevationFt)) {
            elevationFt = units == UnitSystem.METRIC
                    ? units.feetPerHeight()
                            * stand.positiveOr(FvsColumns.ELEVATION, SiteDescription.ELEVATION_M, Double.NaN)
                    : 100 * stand.positiveOr(FvsColumns.ELEVATION, Bounds.between(0, 150), Double.NaN);
        }
        return new SiteDescription(
                stand.positiveOr(FvsColumns.YEAR, Bounds.whole(0, 9999), Double.NaN),
                HabitatReferences.habitat(stand),
                location,
                elevationFt,
                stand.number(FvsColumns.SLOPE, SiteDescription.SLOPE_PCT),
                stand.number(FvsColumns.ASPECT, SiteDescription.ASPECT_DEG),
                units.ft2PerAcrePerBasalArea()
                        * stand.positiveOr(FvsColumns.MAX_BASAL_AREA, Bounds.between(0, 2000), Double.NaN),
                stand.number(FvsColumns.LATITUDE),
                stand.number(FvsColumns.LONGITUDE),
                stand.text(FvsColumns.VARIANT));
    }

    private double stockableShare(double plots) {
        double given = stand.number(FvsColumns.STOCKABLE, Bounds.PERCENT);
        if (given > 0) {
            return given > 1 ? given / 100 : given;
        }
        double bare = stand.number(FvsColumns.PLOTS_NOT_STOCKABLE, PlotDesign.PLOT_COUNT);
        if (Double.isNaN(bare)) {
            Set<String> marked = new HashSet<>();
            for (InventoryRow row : trees) {
                if (marksBarePlot(row)) {
                    marked.add(row.code(FvsColumns.PLOT));
                }
            }
            bare = marked.size();
        }
        if (bare >= plots) {
            throw stand.error(
                    FvsColumns.PLOTS_NOT_STOCKABLE,
                    Numbers.exact(bare) + " of " + Numbers.exact(plots)
                            + " plots are not stockable; at least one must be");
        }
        return (plots - bare) / plots;
    }

    private static boolean marksBarePlot(InventoryRow row) {
        return row.code(FvsColumns.VALUE_CLASS).equals(NOT_STOCKABLE);
    }

    private Remeasurement.Period period(Heading formColumn, Heading yearsColumn, int usualYears, TreeRows rows) {
        int code = (int) stand.positiveOr(formColumn, Bounds.whole(0, 3), 0);
        Remeasurement.Form form = switch (code) {
            case 0 -> Remeasurement.Form.INCREMENT;
            case 1 -> Remeasurement.Form.EARLIER_SIZE;
            default -> Remeasurement.Form.UNUSABLE;
        };
        if (form == Remeasurement.Form.UNUSABLE) {
            rows.warn(formColumn + " is " + code + ", growth measured after the inventory, which is not used.");
        }
        return new Remeasurement.Period(form, (int) stand.positiveOr(yearsColumn, PERIOD_YEARS, usualYears));
    }

    /** A tree that was measured for the site index, but stands outside the plot. */
    private static boolean isSiteTreeOffPlot(InventoryRow row) {
        for (int i = 0; i < FvsColumns.DAMAGE.size(); i++) {
            if (row.code(FvsColumns.DAMAGE.get(i)).equals(SITE_TREE_CODE)) {
                return OFF_PLOT_SEVERITIES.contains(row.number(FvsColumns.SEVERITY.get(i)));
            }
        }
        return false;
    }

    private static boolean hasDamagedTopCode(InventoryRow row) {
        for (int i = 0; i < FvsColumns.DAMAGE.size(); i++) {
            if (DAMAGED_TOP_CODES.contains(row.number(FvsColumns.DAMAGE.get(i)))) {
                return true;
            }
        }
        return false;
    }

    /** A crown ratio below 1 is a share, and one of 1 to 9 a class of ten points, unless all the stand's are shares. */
    private static int crownPct(double written, boolean areShares) {
        if (areShares || written < 1) {
            return (int) Math.min(99, Math.round(100 * written));
        }
        int whole = (int) Math.round(written);
        return whole <= 9 ? 10 * whole - 5 : Math.min(whole, 99);
    }

    private double diameterIn(InventoryRow row, Heading column, Bounds inches) {
        return converted(row, column, inches, units.inchesPerDiameter());
    }

    private double heightFt(InventoryRow row, Heading column, Bounds feet) {
        return converted(row, column, feet, units.feetPerHeight());
    }

    private static double converted(InventoryRow row, Heading column, Bounds usBounds, double toUs) {
        return toUs
                * row.positiveOr(column, toUs == 1 ? usBounds : usBounds.upTo(Math.floor(usBounds.max() / toUs)), 0);
    }

    private Optional<InventoryTree> tree(InventoryRow row, PlotDesign design, boolean hasShares, TreeRows rows) {
        double history = row.positiveOr(FvsColumns.HISTORY, HISTORY_CODES, 1);
        double tally = row.positiveOr(FvsColumns.COUNT, TreeRows.COUNT, 1);
        double measuredIn = diameterIn(row, FvsColumns.DBH, TreeRows.DBH_IN);
        double heightFt = heightFt(row, FvsColumns.HEIGHT, TreeRows.HEIGHT_FT);
        boolean alive = history < RECENTLY_DEAD_FROM;
        boolean emptyPlot =
                measuredIn == 0 && heightFt == 0 && row.text(FvsColumns.SPECIES).isEmpty();
        if (history >= LONG_DEAD_FROM
                || (alive && TreeRows.isDeadByCode(row))
                || emptyPlot
                || marksBarePlot(row)
                || (!alive && measuredIn == 0)) {
            return Optional.empty();
        }
        double dbhIn = TreeRows.dbhIn(row, FvsColumns.DBH, measuredIn, heightFt);
        int crown = crownPct(row.positiveOr(FvsColumns.CROWN, Bounds.PERCENT, 0), hasShares);
        double topKillFt = heightFt(row, FvsColumns.TOP_KILL, TreeRows.HEIGHT_FT);
        boolean damagedTop = topKillFt > 0 || hasDamagedTopCode(row);
        // Past growth that is not above zero counts as not measured.
        return Optional.of(new InventoryTree(
                row.code(FvsColumns.PLOT),
                row.code(FvsColumns.TREE),
                rows.species(row),
                alive,
                design.treesPerAcre(tally, dbhIn),
                dbhIn,
                heightFt,
                crown,
                topKillFt,
                damagedTop,
                diameterIn(row, FvsColumns.PAST_DIAMETER, PAST_DIAMETER_IN),
                heightFt(row, FvsColumns.PAST_HEIGHT, PAST_HEIGHT_FT)));
    }
}
