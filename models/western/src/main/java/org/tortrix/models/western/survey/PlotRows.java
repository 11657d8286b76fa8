package org.tortrix.models.western.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Lists;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.terrain.position.PositionColumns;
import org.tortrix.terrain.vector.Position;

/**
 * The rows of one stand: a single one, one for each plot, or one for each of its polygons.
 *
 * @param id empty if the sheet gives none
 */
public record PlotRows(String id, List<Row> rows, SurveyFile.Opened sheet) {
    private static final Set<String> NONE_FOUND = Set.of("none", "nil");
    private static final Pattern SUMMARY = Pattern.compile("(grand|sub)?totals?|sum|mean|average");

    /** Gathers rows by their stand, in the sheet's order. Under a column of plots, a blank stand is the one above. */
    public static List<PlotRows> of(SurveyFile.Opened sheet, List<Row> rows, Optional<Field> ids) {
        List<PlotRows> stands = new ArrayList<>();
        Map<String, PlotRows> byKey = new HashMap<>();
        String above = "";
        for (Row row : rows) {
            String written = ids.map(row::text).orElse("");
            String id = written.isEmpty() && hasPlot(sheet.columns(), row) ? above : written;
            above = id;
            PlotRows stand = id.isEmpty() ? null : byKey.get(id);
            if (stand == null) {
                stand = new PlotRows(id, new ArrayList<>(), sheet);
                stands.add(stand);
                byKey.put(id, stand);
            }
            stand.rows.add(row);
        }
        return stands;
    }

    /** Says which stands have several rows. Where few do and no column names plots, it may be a slip, and is a warning. */
    public static Optional<Note> noteOnPlots(List<PlotRows> stands, Columns columns) {
        List<String> repeated = stands.stream()
                .filter(stand -> stand.rows.size() > 1 && !stand.areParts())
                .map(PlotRows::id)
                .toList();
        return repeated.isEmpty()
                ? Optional.empty()
                : Optional.of(new Note(
                        !columns.has(Topic.PLOT) && 2 * repeated.size() <= stands.size(),
                        "The several rows of " + Lists.first(5, repeated)
                                + " are taken as plots, and averaged for each stand."));
    }

    private static boolean hasPlot(Columns columns, Row row) {
        return columns.find(Topic.PLOT)
                .filter(plot -> !row.text(plot.field()).isEmpty())
                .isPresent();
    }

    private Columns columns() {
        return sheet.columns();
    }

    private boolean areParts() {
        return sheet.areParts(rows);
    }

    public Place place() {
        return rows.get(0).place();
    }

    /** Whether this is a row of sums or means, and no stand. */
    boolean isSummary() {
        return SUMMARY.matcher(Heading.key(id)).matches();
    }

    /** The first row that fills a column, which the stand's other rows may repeat or leave blank. */
    public Optional<Row> rowWith(Field field) {
        Row first = null;
        for (Row row : rows) {
            if (row.isMissing(field)) {
                continue;
            }
            if (first == null) {
                first = row;
            } else if (!row.text(field).equals(first.text(field))) {
                throw row.error(
                        field,
                        "found " + Spelling.quote(row.text(field)) + ", but another row of the stand "
                                + Spelling.quote(id)
                                + " has " + Spelling.quote(first.text(field))
                                + "; the " + (areParts() ? "polygons" : "plots")
                                + " of a stand must agree in this, and two stands need two names");
            }
        }
        return Optional.ofNullable(first);
    }

    /** The file that the stand's rows name, counted from the folder of the sheet. */
    public Optional<InputFile> file(Topic quantity, InputFile table) {
        return columns()
                .find(quantity)
                .flatMap(column ->
                        rowWith(column.field()).map(row -> table.sibling(row.text(column.field()), row.place())));
    }

    /** A metric number that belongs to the whole stand, such as its area. Parts that each give their own area are added up. */
    public OptionalDouble single(Topic quantity, Bounds bounds) {
        if (quantity == Topic.AREA && areParts()) {
            double[] partsHa = columns().find(quantity).stream()
                    .flatMapToDouble(column -> rows.stream().mapToDouble(row -> checked(column, row, bounds)))
                    .sorted()
                    .toArray();
            if (partsHa.length > 0 && partsHa[0] < partsHa[partsHa.length - 1]) {
                return OptionalDouble.of(Arrays.stream(partsHa).sum());
            }
        }
        return columns()
                .find(quantity)
                .flatMap(column -> rowWith(column.field()).map(row -> OptionalDouble.of(checked(column, row, bounds))))
                .orElse(OptionalDouble.empty());
    }

    /** The metric mean over the plots. */
    public OptionalDouble mean(Topic quantity, Bounds bounds) {
        return columns()
                .find(quantity)
                .map(column -> mean(row -> checked(column, row, bounds)))
                .orElse(OptionalDouble.empty());
    }

    /** The mean of the values that are not NaN. It does not depend on the order of the rows. */
    public OptionalDouble mean(ToDoubleFunction<Row> value) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, i -> value.applyAsDouble(rows.get(i)));
        double[] known = rising(values);
        return known.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Spread.summary(known).getAverage());
    }

    /** Without NaN, which sorts last. */
    private static double[] rising(double[] values) {
        Arrays.sort(values);
        int known = values.length;
        while (known > 0 && Double.isNaN(values[known - 1])) {
            known--;
        }
        return Arrays.copyOf(values, known);
    }

    /** The middle of the plots. */
    public Optional<Position> position(PositionColumns positions) {
        List<Position> plots =
                rows.stream().flatMap(row -> positions.position(row).stream()).toList();
        return plots.isEmpty()
                ? Optional.empty()
                : Optional.of(new Position(
                        plots.stream()
                                .mapToDouble(Position::longitudeDeg)
                                .sorted()
                                .average()
                                .orElseThrow(),
                        plots.stream()
                                .mapToDouble(Position::latitudeDeg)
                                .sorted()
                                .average()
                                .orElseThrow()));
    }

    /** Each plot's egg masses per m², or eggs per hectare, in rising order. The parts of a stand share one count. */
    double[] plots(Topic quantity, Bounds bounds) {
        List<Columns.Taken> counts = columns().counts(quantity);
        double[] values = new double[counts.size() * rows.size()];
        int used = 0;
        for (Columns.Taken column : counts) {
            for (Row row : areParts() ? rowWith(column.field()).stream().toList() : rows) {
                values[used++] = density(column, row, bounds);
            }
        }
        return rising(Arrays.copyOf(values, used));
    }

    private double density(Columns.Taken column, Row row, Bounds bounds) {
        if (NONE_FOUND.contains(Heading.key(row.text(column.field())))) {
            return 0;
        }
        double count = checked(column, row, bounds);
        if (column.meaning() != Meaning.EGG_MASSES_ON_BRANCH || Double.isNaN(count)) {
            return count;
        }
        Columns.Taken branch = columns().find(Topic.BRANCH_AREA).orElseThrow();
        double areaM2 = checked(branch, row, Bounds.between(0.01, 1000));
        if (Double.isNaN(areaM2)) {
            throw row.error(
                    branch.field(), "found nothing; expected the area of the branch whose egg masses were counted");
        }
        return count / areaM2;
    }

    private static double checked(Columns.Taken column, Row row, Bounds metric) {
        double value = column.metric(row);
        if (!Double.isNaN(value) && !metric.contains(value)) {
            double unit = column.meaning().toMetric();
            throw row.error(
                    column.field(),
                    "found " + Spelling.quote(row.text(column.field())) + "; expected a number "
                            + (metric.excludesMin() ? "above " : "from ") + Numbers.brief(metric.min() / unit)
                            + (Double.isFinite(metric.max()) ? " up to " + Numbers.brief(metric.max() / unit) : ""));
        }
        return value;
    }
}
