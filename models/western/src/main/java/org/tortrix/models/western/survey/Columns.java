package org.tortrix.models.western.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Lists;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.terrain.position.PositionColumns;
import org.tortrix.terrain.position.PositionPart;
import org.tortrix.terrain.raster.Crs;

/** Which column of a sheet is taken for what. */
public final class Columns {
    /** Two columns say the same if they differ by no more than rounding does. */
    private static final double AGREEMENT = 0.02;

    private final Sheet sheet;
    private final Remedy remedy;
    private final Map<Enum<?>, List<Taken>> bySlot = new LinkedHashMap<>();
    private final Set<Field> ignored = new HashSet<>();

    /** How a user settles a heading, for messages. */
    public enum Remedy {
        FLAG,
        KEY;

        String say(Meaning meaning, String heading) {
            return this == FLAG
                    ? "--column \"" + meaning.word() + "=" + heading + "\""
                    : "columns: [\"" + meaning.word() + "=" + heading + "\"]";
        }
    }

    /**
     * A column with what it may mean.
     *
     * @param meanings several if its unit is in doubt, the metric one first
     */
    public record Taken(Field field, List<Meaning> meanings) {
        public Meaning meaning() {
            return meanings.get(0);
        }

        public boolean isInDoubt() {
            return meanings.size() > 1;
        }

        /** The metric value, or NaN where the cell is blank. */
        double metric(Row row) {
            double value = row.numberOrNaN(field);
            // Dividing keeps 45 per 10 m² the same number as 4.5 per m².
            return meaning() == Meaning.EGG_MASSES_PER_10M2
                    ? value / 10
                    : meaning().toMetric() * value;
        }
    }

    /**
     * How one heading was understood.
     *
     * @param meanings none if the column is not used, and several if the user must choose
     */
    public record Reading(String heading, List<Meaning> meanings) {}

    private record Ranked(Taken taken, int rank) {}

    /** Takes the user's choices first, and then the headings that are known. It refuses only a choice of no column. */
    public Columns(Sheet sheet, List<ColumnChoice> choices, Remedy remedy) {
        this.sheet = sheet;
        this.remedy = remedy;
        Map<Field, Meaning> chosen = new HashMap<>();
        choices.forEach(choice -> chosen.put(fieldOf(choice), choice.meaning()));
        Map<Enum<?>, List<Ranked>> found = new LinkedHashMap<>();
        for (Field field : sheet.fields()) {
            Optional.ofNullable(chosen.get(field))
                    .map(meaning -> new Headings.Guess(List.of(meaning), Integer.MIN_VALUE))
                    .or(() -> Headings.guess(field))
                    .ifPresent(guess -> found.computeIfAbsent(
                                    guess.meanings().get(0).slot(), unused -> new ArrayList<>())
                            .add(new Ranked(new Taken(field, guess.meanings()), guess.rank())));
        }
        found.forEach((slot, rivals) -> bySlot.put(slot, best(rivals)));
        all(Topic.NOTHING).forEach(column -> ignored.add(column.field()));
        bySlot.remove(Topic.NOTHING);
        if (has(Topic.BRANCH_AREA)) {
            bySlot.computeIfPresent(
                    Topic.EGG_MASSES,
                    (slot, counts) -> counts.stream()
                            .map(count -> count.isInDoubt()
                                    ? new Taken(count.field(), List.of(Meaning.EGG_MASSES_ON_BRANCH))
                                    : count)
                            .toList());
        } else if (all(Topic.EGG_MASSES).stream().anyMatch(count -> count.meaning() == Meaning.EGG_MASSES_ON_BRANCH)) {
            bySlot.remove(Topic.EGG_MASSES);
        }
        if (!bySlot.containsKey(PositionPart.EASTING)) {
            bySlot.remove(PositionPart.UTM_ZONE);
        }
    }

    public Sheet sheet() {
        return sheet;
    }

    public boolean has(Topic quantity) {
        return bySlot.containsKey(quantity);
    }

    /** The column of a quantity. Several that disagree are an error. */
    public Optional<Taken> find(Topic quantity) {
        return one(all(quantity));
    }

    public Optional<Field> find(PositionPart part) {
        return one(bySlot.getOrDefault(part, List.of())).map(Taken::field);
    }

    /** The columns of a count, which has several where plots stand side by side. */
    public List<Taken> counts(Topic quantity) {
        List<Taken> columns = all(quantity);
        boolean arePlots = columns.size() <= 1
                || columns.stream()
                        .allMatch(column -> Headings.namesAPlot(column.field().name()));
        return arePlots ? columns : one(columns).stream().toList();
    }

    public PositionColumns positions(Optional<Crs> stated) {
        Map<PositionPart, Field> fields = new EnumMap<>(PositionPart.class);
        for (PositionPart part : PositionPart.values()) {
            find(part).ifPresent(field -> fields.put(part, field));
        }
        return new PositionColumns(sheet, fields, stated);
    }

    /** Takes this column for its meaning, in place of any other. */
    public void take(Field field, Meaning meaning) {
        bySlot.put(meaning.slot(), List.of(new Taken(field, List.of(meaning))));
    }

    /** Leaves the columns of a quantity unused. */
    public void drop(Topic quantity) {
        bySlot.values().removeIf(columns -> columns.get(0).meaning().quantity() == quantity);
    }

    /** Every heading, in the sheet's order. */
    public List<Reading> readings() {
        Map<Field, List<Meaning>> meanings = new HashMap<>();
        bySlot.values().forEach(columns -> columns.forEach(column -> meanings.put(column.field(), column.meanings())));
        ignored.forEach(field -> meanings.put(field, List.of(Meaning.IGNORE)));
        return sheet.fields().stream()
                .map(field -> new Reading(field.name(), meanings.getOrDefault(field, List.of())))
                .toList();
    }

    /** The headings that are not used, although the user has not said so. */
    public List<String> unused() {
        return readings().stream()
                .filter(reading -> reading.meanings().isEmpty())
                .map(Reading::heading)
                .toList();
    }

    /** The first of those that seems to hold a count of insects. */
    public Optional<String> unusedCount() {
        return unused().stream()
                .filter(Headings::looksLikeACount)
                .min(Comparator.comparing(Headings::countsAnotherStage));
    }

    /** The error for a sheet without a count that can be used. */
    public InputException noCount() {
        String found = Lists.first(
                40,
                sheet.fields().stream()
                        .map(field -> Spelling.quote(field.name()))
                        .toList());
        Optional<String> count = unusedCount();
        String advice = count.filter(Headings::countsAnotherStage)
                .map(heading -> Spelling.quote(heading)
                        + " counts moths, larvae or pupae, and Tortrix has no way to turn those" + " into egg masses.")
                .orElseGet(() ->
                        "If a column holds egg masses per m², per 10 m² or per 1,000 in² of branch, name it, as in "
                                + remedy.say(Meaning.EGG_MASSES_PER_M2, count.orElse("HEADING"))
                                + ". A count per branch needs a column \"Branch area (m2)\" beside it.");
        return new InputException(
                sheet.place(),
                "there is no count of egg masses that can be used; the headings are " + found + ". " + advice);
    }

    /** Refuses a column of this quantity whose heading leaves the unit open. */
    void requireUnit(Topic quantity) {
        for (Taken column : all(quantity)) {
            if (column.isInDoubt()) {
                throw new InputException(
                        sheet.place(),
                        "the column " + Spelling.quote(column.field().name()) + " names no unit; say which with "
                                + column.meanings().stream()
                                        .map(meaning -> remedy.say(
                                                meaning, column.field().name()))
                                        .collect(Collectors.joining(" or ")));
            }
        }
    }

    String say(Meaning meaning, String heading) {
        return remedy.say(meaning, heading);
    }

    private List<Taken> all(Topic quantity) {
        return bySlot.getOrDefault(quantity, List.of());
    }

    private Field fieldOf(ColumnChoice choice) {
        List<Field> fields = sheet.fields();
        return Stream.concat(
                        fields.stream().filter(field -> field.name().equals(choice.heading())),
                        fields.stream().filter(field -> choice.names(field.name())))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        choice.place(),
                        Spelling.unknown(
                                "heading",
                                choice.heading(),
                                fields.stream().map(Field::name).toList())));
    }

    /** Those of the best rank, and among them those of the latest year that a heading names. */
    private static List<Taken> best(List<Ranked> rivals) {
        int rank = rivals.stream().mapToInt(Ranked::rank).min().orElseThrow();
        List<Taken> best = rivals.stream()
                .filter(each -> each.rank() == rank)
                .map(Ranked::taken)
                .toList();
        ToIntFunction<Taken> year = column -> Headings.year(column.field().name());
        if (rank == Integer.MIN_VALUE || best.stream().anyMatch(column -> year.applyAsInt(column) == 0)) {
            return best;
        }
        int latest = best.stream().mapToInt(year).max().orElseThrow();
        return best.stream().filter(column -> year.applyAsInt(column) == latest).toList();
    }

    private Optional<Taken> one(List<Taken> columns) {
        if (columns.size() <= 1) {
            return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(0));
        }
        // A heading that is the meaning's own word is surely meant.
        List<Taken> exact = columns.stream()
                .filter(column -> column.field().name().equals(column.meaning().word()))
                .toList();
        List<Taken> rivals = exact.isEmpty() ? columns : exact;
        for (Taken other : rivals) {
            Taken first = rivals.get(0);
            if (!other.equals(first) && !sheet.rows().stream().allMatch(row -> agree(first, other, row))) {
                throw new InputException(
                        sheet.place(),
                        "the columns " + Spelling.quote(first.field().name()) + " and "
                                + Spelling.quote(other.field().name())
                                + " give the same thing, and differ; keep one, or choose with "
                                + remedy.say(first.meaning(), first.field().name()));
            }
        }
        return rivals.stream().findFirst();
    }

    private static boolean agree(Taken one, Taken other, Row row) {
        if (one.meaning() == other.meaning() || row.isMissing(one.field()) || row.isMissing(other.field())) {
            return row.text(one.field()).equals(row.text(other.field()));
        }
        return one.meaning().quantity() != Topic.DEFOLIATION
                && Math.abs(one.metric(row) - other.metric(row)) <= AGREEMENT * Math.abs(one.metric(row));
    }
}
