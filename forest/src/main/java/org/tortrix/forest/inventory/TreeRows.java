package org.tortrix.forest.inventory;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.Heading;

/** Reads the tree rows of one stand, and gathers what is wrong with them and what had to be substituted. */
final class TreeRows {
    static final Bounds DBH_IN = Bounds.between(0, 200);
    static final Bounds HEIGHT_FT = Bounds.between(0, 400);
    static final Bounds COUNT = Bounds.between(0, 1e6);

    private static final Bounds STATUS_CODES = Bounds.whole(0, 3);
    private static final int MOST_NAMED = 5;

    private final String standId;
    private final boolean hasBcCodes;
    private final Map<String, List<Place>> unknownSpecies = new TreeMap<>();
    private final Map<String, Species> knownSpecies = new HashMap<>();
    private final Set<Species> approximated = new LinkedHashSet<>();
    private final List<Note> notes = new ArrayList<>();

    TreeRows(String standId, List<InventoryRow> rows, boolean isInBritishColumbia) {
        this.standId = standId;
        Set<String> codes = new HashSet<>();
        for (InventoryRow row : rows) {
            codes.add(row.text(FvsColumns.SPECIES));
        }
        hasBcCodes = isInBritishColumbia || codes.stream().anyMatch(Species::isOnlyBritishColumbias);
    }

    /** The values above zero in a column. Those that cannot be read are left to be reported with their rows. */
    static double[] numbers(List<InventoryRow> rows, Heading column) {
        double[] values = new double[rows.size()];
        int count = 0;
        for (InventoryRow row : rows) {
            values[count] = numberOrNaN(row, column);
            count += values[count] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(values, count);
    }

    private static double numberOrNaN(InventoryRow row, Heading column) {
        try {
            return row.number(column);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    static boolean isDeadByCode(InventoryRow row) {
        double code = row.number(FvsColumns.STATUS_CODE, STATUS_CODES);
        return !Double.isNaN(code) && code != 1;
    }

    /** Whether crown ratios are given as shares of 1. */
    static boolean areShares(double[] crowns) {
        return Arrays.stream(crowns).allMatch(crown -> crown <= 1)
                && Arrays.stream(crowns).anyMatch(crown -> crown < 1);
    }

    List<InventoryTree> read(
            List<InventoryRow> rows, boolean skipBadRows, Function<InventoryRow, Optional<InventoryTree>> reader) {
        Problems problems = new Problems();
        List<InventoryTree> trees = new ArrayList<>();
        rows.forEach(row -> problems.check(() -> reader.apply(row).ifPresent(trees::add)));
        if (!skipBadRows) {
            problems.throwIfAny();
        }
        notes.addAll(ImpossibleStands.warnings(standId, trees));
        problems.list().forEach(problem -> warn("a row is left out: " + problem));
        unknownSpecies.forEach((name, places) ->
                warn((name.isEmpty() ? "no species is given" : "the species " + Spelling.quote(name) + " is not known")
                        + " (" + some(places)
                        + "). It is taken as \"other species\": a non-host that grows like mountain hemlock."
                        + Spelling.nearest(name, Species.names())
                                .filter(near -> name.length() > 3)
                                .map(near -> " Did you mean " + near + "?")
                                .orElse("")));
        approximated.forEach(species -> warn(species.name() + " has no growth equations here; those of "
                + Species.of(species.growsAs()).name() + " are used."));
        return trees;
    }

    Species species(InventoryRow row) {
        Species known = knownSpecies.get(row.code(FvsColumns.SPECIES));
        if (known != null) {
            return known;
        }
        String name = Normalizer.normalize(row.code(FvsColumns.SPECIES), Normalizer.Form.NFC);
        Optional<Species> found = hasBcCodes ? Species.findInBritishColumbia(name) : Species.find(name);
        if (found.isEmpty()) {
            unknownSpecies.computeIfAbsent(name, unused -> new ArrayList<>()).add(row.place());
        }
        found.filter(species -> !species.hasOwnEquations()).ifPresent(approximated::add);
        found.ifPresent(species -> knownSpecies.put(row.code(FvsColumns.SPECIES), species));
        return found.orElse(Species.OTHER);
    }

    /** The diameter, which only a seedling may lack. */
    static double dbhIn(InventoryRow row, Heading column, double measuredIn, double heightFt) {
        if (measuredIn > 0) {
            return measuredIn;
        }
        if (heightFt > 0 && heightFt < InventoryTree.BREAST_HEIGHT_FT) {
            return InventoryTree.SEEDLING_DBH_IN;
        }
        throw row.error(
                column,
                "the tree has no diameter; only a seedling whose height is given, below 4.5 ft (1.37 m), may lack one");
    }

    /** The first few places, for a message. */
    static String some(List<Place> places) {
        return places.stream().limit(MOST_NAMED).map(Place::toString).collect(Collectors.joining("; "))
                + (places.size() > MOST_NAMED ? "; and " + (places.size() - MOST_NAMED) + " more" : "");
    }

    void warn(String text) {
        notes.add(Note.warning("Stand " + standId + ": " + text));
    }

    List<Note> notes() {
        return notes;
    }
}
