package org.tortrix.forest.inventory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.Heading;

/** A stand in the terms of FVS: one row that describes the site and the sampling design, and rows of trees tallied on plots. */
record FvsStand(String id, InventoryRow stand, List<InventoryRow> trees, List<Note> notes) implements StandRows {
    /** Of the history codes. */
    static final int RECENTLY_DEAD_FROM = 6;

    private static final int NOT_STOCKABLE = 8;

    private static final int LONG_DEAD_FROM = 8;
    private static final Set<Double> DAMAGED_TOP_CODES = Set.of(96.0, 97.0);
    private static final Bounds PLOT_COUNT = Bounds.whole(0, 1e6);
    private static final Bounds PERIOD_YEARS = Bounds.whole(0, 50);
    /** Trees of one inch on an acre that make a square foot of basal area. */
    private static final double TREES_PER_FT2 = 183.3465;

    /** Joins the two tables. A tree whose stand is not described is named in a warning. */
    static List<StandRows> join(List<InventoryRow> stands, List<InventoryRow> trees) {
        Map<String, List<InventoryRow>> byStand = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (InventoryRow stand : stands) {
            String id = stand.code(FvsColumns.STAND_ID);
            if (id.isEmpty() || byStand.put(id, new ArrayList<>()) != null) {
                problems.check(() -> {
                    throw stand.error(
                            FvsColumns.STAND_ID,
                            id.isEmpty()
                                    ? "the stand has no identifier"
                                    : "the stand " + Spelling.quote(id) + " is described twice");
                });
            }
        }
        problems.throwIfAny();
        StandNames names = new StandNames(byStand.keySet());
        Map<String, List<Place>> strays = new LinkedHashMap<>();
        for (InventoryRow tree : trees) {
            String id = tree.code(FvsColumns.STAND_ID);
            names.match(id)
                    .map(byStand::get)
                    .ifPresentOrElse(
                            rows -> rows.add(tree),
                            () -> strays.computeIfAbsent(id, unused -> new ArrayList<>())
                                    .add(tree.place()));
        }
        List<Note> notes = strayNotes(strays);
        return stands.stream()
                .<StandRows>map(stand -> {
                    String id = stand.code(FvsColumns.STAND_ID);
                    return new FvsStand(id, stand, byStand.getOrDefault(id, List.of()), notes);
                })
                .toList();
    }

    private static List<Note> strayNotes(Map<String, List<Place>> strays) {
        int mostNamed = 10;
        List<Note> notes = new ArrayList<>();
        strays.entrySet().stream()
                .limit(mostNamed)
                .forEach(stray -> notes.add(Note.warning("Trees of the unknown stand " + Spelling.quote(stray.getKey())
                        + " are left out, since the stand table does not describe it: "
                        + TreeRows.some(stray.getValue()) + ".")));
        if (strays.size() > mostNamed) {
            notes.add(Note.warning(
                    "So are the trees of " + Numbers.count(strays.size() - mostNamed, "further unknown stand") + "."));
        }
        return notes;
    }

    @Override
    public Inventory read(boolean skipBadRows) {
        long plotsSeen =
                trees.stream().map(row -> row.code(FvsColumns.PLOT)).distinct().count();
        double plots = stand.positiveOr(FvsColumns.PLOTS, PLOT_COUNT, (double) Math.max(1, plotsSeen));
        double factor = stand.number(FvsColumns.BASAL_AREA_FACTOR, Bounds.between(-1e5, 1000));
        Design design = new Design(
                plots,
                Double.isNaN(factor) || factor == 0 ? 40 : factor,
                stand.positiveOr(FvsColumns.SMALL_PLOTS_PER_ACRE, Bounds.between(0, 1e5), 300),
                stand.positiveOr(FvsColumns.BREAK_DBH, Bounds.NOT_NEGATIVE, 5));
        TreeRows rows = new TreeRows(id);
        List<InventoryTree> read = rows.read(trees, skipBadRows, row -> tree(row, design, rows));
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
                stockableShare(plots),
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
        String habitat = stand.code(FvsColumns.HABITAT);
        if (habitat.equals("501") && stand.code(FvsColumns.HABITAT_REFERENCE).equals("111")) {
            habitat = "502";
        }
        double elevationFt = stand.positiveOr(FvsColumns.ELEVATION_FT, Bounds.between(0, 15_000), Double.NaN);
        if (Double.isNaN(elevationFt)) {
            elevationFt = 100 * stand.positiveOr(FvsColumns.ELEVATION_100_FT, Bounds.between(0, 150), Double.NaN);
        }
        return new SiteDescription(
                stand.positiveOr(FvsColumns.YEAR, Bounds.whole(0, 9999), Double.NaN),
                habitat,
                location,
                elevationFt,
                stand.number(FvsColumns.SLOPE, SiteDescription.SLOPE_PCT),
                stand.number(FvsColumns.ASPECT, SiteDescription.ASPECT_DEG),
                stand.positiveOr(FvsColumns.MAX_BASAL_AREA, Bounds.between(0, 2000), Double.NaN),
                stand.number(FvsColumns.LATITUDE),
                stand.number(FvsColumns.LONGITUDE),
                stand.text(FvsColumns.VARIANT));
    }

    private double stockableShare(double plots) {
        double given = stand.number(FvsColumns.STOCKABLE, Bounds.PERCENT);
        if (given > 0) {
            return given > 1 ? given / 100 : given;
        }
        double bare = stand.number(FvsColumns.PLOTS_NOT_STOCKABLE, PLOT_COUNT);
        if (Double.isNaN(bare)) {
            bare = (double) trees.stream()
                    .filter(FvsStand::marksBarePlot)
                    .map(row -> row.code(FvsColumns.PLOT))
                    .distinct()
                    .count();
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
        return row.code(FvsColumns.VALUE_CLASS).equals(Integer.toString(NOT_STOCKABLE));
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

    private static Optional<InventoryTree> tree(InventoryRow row, Design design, TreeRows rows) {
        double history = row.positiveOr(FvsColumns.HISTORY, Bounds.whole(0, 9), 1);
        double tally = row.positiveOr(FvsColumns.COUNT, TreeRows.COUNT, 1);
        double measuredIn = row.positiveOr(FvsColumns.DBH, TreeRows.DBH_IN, 0);
        double heightFt = row.positiveOr(FvsColumns.HEIGHT, TreeRows.HEIGHT_FT, 0);
        boolean alive = history < RECENTLY_DEAD_FROM;
        boolean emptyPlot =
                measuredIn == 0 && heightFt == 0 && row.text(FvsColumns.SPECIES).isEmpty();
        if (history >= LONG_DEAD_FROM || emptyPlot || marksBarePlot(row) || (!alive && measuredIn == 0)) {
            return Optional.empty();
        }
        double dbhIn = TreeRows.dbhIn(row, FvsColumns.DBH, measuredIn, heightFt);
        int crown = (int) Math.round(row.positiveOr(FvsColumns.CROWN, Bounds.PERCENT, 0));
        double topKillFt = row.positiveOr(FvsColumns.TOP_KILL, TreeRows.HEIGHT_FT, 0);
        boolean damagedTop =
                topKillFt > 0 || FvsColumns.DAMAGE.stream().map(row::number).anyMatch(DAMAGED_TOP_CODES::contains);
        // A crown ratio of 1 to 9 is a class of ten points. Past growth that is not above zero counts as not measured.
        return Optional.of(new InventoryTree(
                row.code(FvsColumns.PLOT),
                row.code(FvsColumns.TREE),
                rows.species(row),
                alive,
                design.treesPerAcre(tally, dbhIn),
                dbhIn,
                heightFt,
                crown >= 1 && crown <= 9 ? 10 * crown - 5 : Math.min(crown, 99),
                topKillFt,
                damagedTop,
                row.positiveOr(FvsColumns.PAST_DIAMETER, Bounds.ANY.upTo(TreeRows.DBH_IN.max()), 0),
                row.positiveOr(FvsColumns.PAST_HEIGHT, Bounds.ANY.upTo(TreeRows.HEIGHT_FT.max()), 0)));
    }

    /** A negative basal area factor is the number of fixed plots for large trees that make an acre. */
    private record Design(double plots, double basalAreaFactor, double smallPlotsPerAcre, double breakDbhIn) {
        double treesPerAcre(double tally, double dbhIn) {
            if (dbhIn < breakDbhIn) {
                return tally * smallPlotsPerAcre / plots;
            }
            return tally
                    * (basalAreaFactor > 0 ? basalAreaFactor * TREES_PER_FT2 / (dbhIn * dbhIn) : -basalAreaFactor)
                    / plots;
        }
    }
}
