package org.tortrix.models.western.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.Checker;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.KeyPath;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Section;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.models.western.survey.Columns;
import org.tortrix.models.western.survey.Count;
import org.tortrix.models.western.survey.DefoliationColumn;
import org.tortrix.models.western.survey.Meaning;
import org.tortrix.models.western.survey.PlotRows;
import org.tortrix.models.western.survey.SurveyFile;
import org.tortrix.models.western.survey.SurveyYear;
import org.tortrix.models.western.survey.Topic;
import org.tortrix.terrain.position.PositionColumns;
import org.tortrix.terrain.position.PositionPart;
import org.tortrix.terrain.vector.Ground;
import org.tortrix.terrain.vector.LocalMap;
import org.tortrix.terrain.vector.Position;

/** Turns the rows of a stand table into the keys of stands. The keys' own types check the values. */
final class StandTableReader {
    private static final Heading ID = Heading.of("id", "stand id", "stand", "identifier", "stand name", "name", "site");
    private static final Heading FOLIAGE = Heading.of("foliage", "foliage file", "file", "wri");
    private static final String INITIAL = InitialKeys.KEY.name() + ".";

    private final SurveyFile file;
    private final Around around;
    private final GroupType type;
    private final SurveyFile.Opened opened;
    private final Columns columns;
    private final List<Note> notes = new ArrayList<>();
    private final Problems problems = new Problems();

    /** What the rest of the scenario gives. */
    record Around(boolean hasEggs, boolean listsStands) {}

    private record Value(int stand, String key, Node node) {}

    StandTableReader(SurveyFile file, Around around, GroupType type) {
        this.file = file;
        this.around = around;
        this.type = type;
        opened = file.open(Columns.Remedy.KEY);
        columns = opened.columns();
        notes.addAll(opened.notes());
    }

    StandTable read() {
        settleColumns();
        Optional<Field> ids = ids();
        List<PlotRows> everyRow = PlotRows.of(opened, columns.sheet().rows(), ids);
        // A year beside a stand's only row may be that of its inventory, and is no reason to leave it out.
        if (everyRow.size() == columns.sheet().rows().size()) {
            columns.drop(Topic.YEAR);
            columns.drop(Topic.PLOT);
        }
        List<PlotRows> stands =
                PlotRows.of(opened, SurveyYear.latest(columns, notes).rows(), ids);
        if (stands.isEmpty()) {
            throw new InputException(columns.sheet().place(), "has a header but no stands");
        }
        PlotRows.noteOnPlots(stands, columns).ifPresent(notes::add);
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < stands.size(); i++) {
            int index = i;
            problems.check(() -> own(stands.get(index), (key, node) -> values.add(new Value(index, key, node))));
        }
        Numbered numbers = (index, key, number) -> number.ifPresent(value -> values.add(
                new Value(index, key, new Node.Numeric(value, stands.get(index).place()))));
        counts(stands, Topic.EGG_MASSES, InitialKeys.EGG_MASSES, numbers);
        counts(stands, Topic.EGGS, InitialKeys.EGGS, numbers);
        List<OptionalDouble> lastPct = DefoliationColumn.read(columns, stands, notes);
        IntStream.range(0, stands.size())
                .forEach(i -> numbers.put(i, INITIAL + InitialKeys.LAST_DEFOLIATION.name(), lastPct.get(i)));
        positions(stands, numbers);
        List<Section> sections = sections(stands, values);
        problems.throwIfAny();
        if (!columns.unused().isEmpty()) {
            notes.add(Note.warning(columns.sheet().place() + ": these columns are not used: "
                    + String.join(
                            ", ", columns.unused().stream().map(Spelling::quote).toList())
                    + ". To use one, say what it holds under the table's key columns."));
        }
        return new StandTable(sections, List.copyOf(notes));
    }

    private interface Numbered {
        void put(int stand, String key, OptionalDouble number);
    }

    private void settleColumns() {
        Stream.of(Topic.VALUE, Topic.EXCLUDE, Topic.STAND_TYPE).forEach(columns::drop);
        if (!columns.has(Topic.FOLIAGE) && !columns.has(Topic.INVENTORY)) {
            columns.sheet().field(FOLIAGE);
        }
        for (Topic quantity : List.of(Topic.AREA, Topic.ELEVATION, Topic.EGG_MASSES, Topic.EGGS)) {
            columns.counts(quantity).stream()
                    .filter(Columns.Taken::isInDoubt)
                    .forEach(column -> notes.add(new Note(
                            quantity == Topic.EGG_MASSES,
                            columns.sheet().place() + ": the column "
                                    + Spelling.quote(column.field().name()) + " names no unit, and is read as "
                                    + column.meaning().word() + ".")));
        }
        if (!columns.has(Topic.EGG_MASSES)
                && !columns.has(Topic.EGGS)
                && !around.hasEggs()
                && columns.unusedCount().isPresent()) {
            throw columns.noCount();
        }
    }

    /** Without one of these headings, a stand has the name of its foliage file. */
    private Optional<Field> ids() {
        boolean isChosen = file.choices().stream().anyMatch(choice -> choice.meaning() == Meaning.STAND);
        Optional<Field> field = isChosen
                ? columns.find(Topic.STAND).map(Columns.Taken::field)
                : columns.sheet().find(ID);
        columns.drop(Topic.STAND);
        field.ifPresent(named -> columns.take(named, Meaning.STAND));
        return field;
    }

    private void own(PlotRows stand, BiConsumer<String, Node> put) {
        Place place = stand.place();
        if (!stand.id().isEmpty()) {
            put.accept(StandKeys.ID.name(), new Node.Scalar(stand.id(), place));
        }
        for (Meaning kind : List.of(Meaning.FOLIAGE, Meaning.INVENTORY)) {
            stand.file(kind.quantity(), file.file())
                    .ifPresent(named -> put.accept(kind.word(), new Node.Scalar(named.name(), place)));
        }
        areaHa(stand).ifPresent(areaHa -> put.accept(StandKeys.AREA.name(), new Node.Numeric(areaHa, place)));
        stand.mean(Topic.ELEVATION, Bounds.ANY)
                .ifPresent(metres -> put.accept(StandKeys.ELEVATION.name(), new Node.Numeric(metres, place)));
    }

    private OptionalDouble areaHa(PlotRows stand) {
        OptionalDouble written = stand.single(Topic.AREA, Bounds.ANY);
        return written.isPresent()
                ? written
                : opened.shape(stand).stream()
                        .mapToDouble(Ground::areaHa)
                        .filter(areaHa -> areaHa > 0)
                        .findFirst();
    }

    private void counts(List<PlotRows> stands, Topic quantity, Key<?> key, Numbered numbers) {
        int faults = problems.count();
        List<Optional<Count>> counts = Count.of(stands, quantity, Bounds.NOT_NEGATIVE, problems);
        for (int i = 0; i < stands.size(); i++) {
            Optional<Count> count = counts.get(i);
            if (count.isPresent()) {
                numbers.put(
                        i, INITIAL + key.name(), OptionalDouble.of(count.get().mean()));
                numbers.put(
                        i, INITIAL + InitialKeys.COUNT_ERROR.name(), count.get().errorPct());
            } else if (columns.has(quantity) && problems.count() == faults) {
                notes.add(Note.warning(stands.get(i).place() + ": "
                        + Spelling.quote(columns.counts(quantity).get(0).field().name())
                        + " is blank, so this stand starts with the scenario's eggs."));
            }
        }
    }

    private void positions(List<PlotRows> stands, Numbered numbers) {
        if (isPlane()) {
            Function<PlotRows, OptionalDouble> xKm = km(PositionPart.EASTING);
            Function<PlotRows, OptionalDouble> yKm = km(PositionPart.NORTHING);
            for (int i = 0; i < stands.size(); i++) {
                int index = i;
                problems.check(() -> {
                    numbers.put(index, StandKeys.X.name(), xKm.apply(stands.get(index)));
                    numbers.put(index, StandKeys.Y.name(), yKm.apply(stands.get(index)));
                });
            }
            return;
        }
        List<Position> positions = onEarth(stands);
        if (!positions.isEmpty()) {
            LocalMap map = LocalMap.around(positions);
            for (int i = 0; i < stands.size(); i++) {
                Coordinate km = map.km(positions.get(i));
                numbers.put(i, StandKeys.X.name(), OptionalDouble.of(km.x));
                numbers.put(i, StandKeys.Y.name(), OptionalDouble.of(km.y));
            }
        }
    }

    /** Eastings and northings are taken as they stand, unless they need their zone or system to be understood. */
    private boolean isPlane() {
        Optional<Field> x = columns.find(PositionPart.EASTING).or(() -> columns.find(PositionPart.NORTHING));
        if (x.isEmpty() || file.system().isPresent() || !opened.features().isEmpty()) {
            return false;
        }
        List<Row> rows = columns.sheet().rows();
        boolean spansZones = columns.find(PositionPart.UTM_ZONE)
                .filter(zone -> rows.stream()
                                .map(row -> row.text(zone).replaceAll("\\D", ""))
                                .filter(number -> !number.isEmpty())
                                .distinct()
                                .count()
                        > 1)
                .isPresent();
        double kmPerUnit = PositionColumns.kmPerUnit(x.get()).orElse(1);
        boolean areMetres = rows.stream().anyMatch(row -> row.numberOrNaN(x.get()) * kmPerUnit > 50_000);
        boolean areUtm = rows.stream().anyMatch(row -> row.numberOrNaN(x.get()) * kmPerUnit > 100);
        boolean isBare = Heading.key(x.get().name()).matches("x|y|(east|north)(ing)?");
        return !(spansZones && areUtm)
                && (PositionColumns.kmPerUnit(x.get()).isPresent()
                        || (isBare
                                && !(areMetres
                                        && columns.positions(file.system()).isOnEarth())));
    }

    private Function<PlotRows, OptionalDouble> km(PositionPart part) {
        Optional<Field> field = columns.find(part);
        if (field.isEmpty()) {
            return stand -> OptionalDouble.empty();
        }
        OptionalDouble kmPerUnit = PositionColumns.kmPerUnit(field.get());
        if (kmPerUnit.isEmpty()) {
            notes.add(Note.info(columns.sheet().place() + ": the column "
                    + Spelling.quote(field.get().name()) + " names no unit, and is read as km."));
        }
        return stand -> stand.mean(row -> kmPerUnit.orElse(1) * row.numberOrNaN(field.get()));
    }

    /** A position for every stand, or else none and a warning, since a table runs without them. */
    private List<Position> onEarth(List<PlotRows> stands) {
        Problems faults = new Problems();
        List<Position> positions = faults.attempt(() -> {
                    PositionColumns written = columns.positions(file.system());
                    return stands.stream()
                            .flatMap(stand ->
                                    opened.shape(stand).map(Position::of).or(() -> stand.position(written)).stream())
                            .toList();
                })
                .orElse(List.of());
        String fault = "";
        if (faults.count() > 0) {
            fault = faults.list().get(0).toString();
        } else if (positions.isEmpty()) {
            columns.drop(Topic.POSITION);
        } else if (positions.size() < stands.size()) {
            fault = "some stands have none";
        } else if (around.listsStands()) {
            fault = "the scenario lists further stands, which cannot be placed among them";
        } else if (problems.count() == 0
                && stands.stream().anyMatch(stand -> areaHa(stand).isEmpty())) {
            fault = "flight also needs each stand's area";
        }
        if (fault.isEmpty()) {
            return positions;
        }
        notes.add(Note.warning(file.file().place()
                + ": the positions are not used, so no moths fly between its stands: " + fault + "."));
        return List.of();
    }

    private List<Section> sections(List<PlotRows> stands, List<Value> values) {
        List<Node> nodes = new ArrayList<>();
        stands.forEach(stand -> nodes.add(Node.Mapping.empty(stand.place())));
        for (Value value : values) {
            nodes.set(
                    value.stand(),
                    new KeyPath(value.key(), value.node().place()).set(type, nodes.get(value.stand()), value.node()));
        }
        return nodes.stream()
                .flatMap(node -> type.check(node, Checker.at("", problems)).stream())
                .map(checked -> type.read(checked, ""))
                .toList();
    }
}
