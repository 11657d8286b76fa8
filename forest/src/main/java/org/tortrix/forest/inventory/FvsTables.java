package org.tortrix.forest.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.result.Note;

/** Gives each row of FVS_StandInit its rows of FVS_TreeInit: by Stand_ID, or by Stand_CN where that leaves doubt. */
final class FvsTables {
    private static final int MOST_NAMED = 10;

    private FvsTables() {}

    /** Stands that share an identifier are named as {@code identifier (key)}. A tree of no stand is named in a warning. */
    static List<StandRows> join(List<InventoryRow> stands, List<InventoryRow> trees, Optional<UnitSystem> units) {
        Map<String, Long> uses = stands.stream()
                .collect(Collectors.groupingBy(row -> row.code(FvsColumns.STAND_ID), Collectors.counting()));
        Map<String, InventoryRow> byName = new LinkedHashMap<>();
        Map<String, Set<String>> namesByKey = new HashMap<>();
        Problems problems = new Problems();
        for (InventoryRow stand : stands) {
            String id = stand.code(FvsColumns.STAND_ID);
            String key = stand.code(FvsColumns.STAND_KEY);
            String name = uses.getOrDefault(id, 0L) > 1 && !key.isEmpty() ? id + " (" + key + ")" : id;
            namesByKey.computeIfAbsent(key, unused -> new HashSet<>()).add(name);
            if (id.isEmpty() || byName.put(name, stand) != null) {
                stand.error(
                                FvsColumns.STAND_ID,
                                id.isEmpty()
                                        ? "the stand has no identifier"
                                        : "the stand " + Spelling.quote(id)
                                                + " is described twice; give each its own Stand_ID or Stand_CN")
                        .problems()
                        .forEach(problems::add);
            }
        }
        problems.throwIfAny();
        namesByKey.remove("");
        StandNames names = new StandNames(byName.keySet());
        Map<String, List<InventoryRow>> byStand = new HashMap<>();
        Map<String, List<Place>> strays = new LinkedHashMap<>();
        List<Place> disputed = new ArrayList<>();
        for (List<InventoryRow> run : runs(trees)) {
            String id = run.get(0).code(FvsColumns.STAND_ID);
            String key = run.get(0).code(FvsColumns.STAND_KEY);
            Optional<String> owner = names.match(id)
                    .or(() -> names.match(id + " (" + key + ")"))
                    .or(() -> Optional.ofNullable(namesByKey.get(key))
                            .filter(all -> all.size() == 1)
                            .map(all -> all.iterator().next()));
            if (owner.isEmpty() && uses.containsKey(id)) {
                throw run.get(0)
                        .error(
                                FvsColumns.STAND_ID,
                                "several stands are named " + Spelling.quote(id)
                                        + ", and the tree has the Stand_CN of none");
            }
            if (owner.isPresent()
                    && !namesByKey.getOrDefault(key, Set.of(owner.get())).contains(owner.get())) {
                run.forEach(tree -> disputed.add(tree.place()));
            }
            owner.ifPresentOrElse(
                    name -> byStand.computeIfAbsent(name, unused -> new ArrayList<>())
                            .addAll(run),
                    () -> run.forEach(tree -> strays.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(tree.place())));
        }
        List<Note> notes = strayNotes(strays);
        if (!disputed.isEmpty()) {
            notes.add(Note.warning(
                    "Some trees have the Stand_ID of one stand and the Stand_CN of another, and go by their Stand_ID: "
                            + TreeRows.some(disputed) + "."));
        }
        return byName.entrySet().stream()
                .<StandRows>map(stand -> new FvsStand(
                        stand.getKey(),
                        stand.getValue(),
                        byStand.getOrDefault(stand.getKey(), List.of()),
                        FvsStand.units(stand.getValue(), units),
                        notes))
                .toList();
    }

    /** The runs of consecutive rows that name the same stand. */
    private static List<List<InventoryRow>> runs(List<InventoryRow> trees) {
        List<List<InventoryRow>> runs = new ArrayList<>();
        for (int from = 0, to; from < trees.size(); from = to) {
            to = endOfRun(trees, from);
            runs.add(trees.subList(from, to));
        }
        return runs;
    }

    private static int endOfRun(List<InventoryRow> trees, int from) {
        String id = trees.get(from).text(FvsColumns.STAND_ID);
        String key = trees.get(from).text(FvsColumns.STAND_KEY);
        int to = from + 1;
        while (to < trees.size()
                && trees.get(to).text(FvsColumns.STAND_ID).equals(id)
                && trees.get(to).text(FvsColumns.STAND_KEY).equals(key)) {
            to++;
        }
        return to;
    }

    private static List<Note> strayNotes(Map<String, List<Place>> strays) {
        List<Note> notes = new ArrayList<>();
        strays.entrySet().stream()
                .limit(MOST_NAMED)
                .forEach(stray -> notes.add(Note.warning("Trees of the unknown stand " + Spelling.quote(stray.getKey())
                        + " are left out, since the stand table does not describe it: "
                        + TreeRows.some(stray.getValue()) + ".")));
        if (strays.size() > MOST_NAMED) {
            notes.add(Note.warning(
                    "So are the trees of " + Numbers.count(strays.size() - MOST_NAMED, "further unknown stand") + "."));
        }
        return notes;
    }
}
