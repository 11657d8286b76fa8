package org.tortrix.studies.calibration;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tortrix.core.input.Place;
import org.tortrix.core.parameter.Assignment;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Overlap;
import org.tortrix.core.scenario.Preset;
import org.tortrix.core.schema.Node;
import org.tortrix.studies.experiment.Subject;

/** Turns a fit into a preset, which also holds the plain values that the scenario had set while it was fitted. */
final class PresetMaker {
    private final Subject subject;
    private final Place place = Place.of(Calibration.PRESET_FILE);
    private final Map<Integer, Selection> fitted = new LinkedHashMap<>();

    PresetMaker(Subject subject) {
        this.subject = subject;
        for (int f = 0; f < subject.factors().size(); f++) {
            int index = f;
            subject.alternative()
                    .parameter(subject.factors().get(f).name(), place)
                    .ifPresent(selection -> fitted.put(index, selection));
        }
    }

    /** What a user must do by hand to get the fitted model. */
    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        for (int f = 0; f < subject.factors().size(); f++) {
            Selection selection = fitted.get(f);
            String name = subject.factors().get(f).name();
            if (selection == null) {
                notes.add(Note.warning(name + " is an input of this scenario, so the preset does not hold it;"
                        + " write its fitted value into the scenario."));
            } else if (subject.alternative().assignments().stream()
                    .map(Assignment::selection)
                    .anyMatch(own ->
                            own.parameter().equals(selection.parameter()) && !(own.scales() && selection.scales()))) {
                notes.add(
                        Note.warning(
                                "The scenario sets " + selection.parameter().name()
                                        + " itself; take that out when you use the preset, or it will lie over the fitted value."));
            }
        }
        return notes;
    }

    /** The best point and the draws hold the values of the factors. */
    Attachment file(double[] best, List<double[]> draws, String command, String fared) {
        byte[] text = make(best, draws, command, fared).toYaml().getBytes(StandardCharsets.UTF_8);
        return new Attachment(Calibration.PRESET_FILE, out -> out.write(text));
    }

    private Preset make(double[] best, List<double[]> draws, String command, String fared) {
        Map<Selection, Double> values = new LinkedHashMap<>();
        Alternative alternative = subject.alternative();
        // The scenario's own factors and distributions stay there, or they would be applied twice.
        Stream.concat(
                        alternative.presetAssignments().stream(),
                        alternative.assignments().stream()
                                .filter(own -> !own.selection().scales()))
                .forEach(held -> {
                    if (held.value() instanceof Node.Numeric number) {
                        lay(values, held.selection(), number.value());
                    }
                });
        Map<Integer, Double> multiples = new HashMap<>();
        fitted.forEach((f, selection) -> {
            double multiple = selection.scales() ? values.getOrDefault(selection, 1.0) : 1;
            multiples.put(f, multiple);
            lay(values, selection, multiple * best[f]);
        });
        List<Integer> kept = fitted.keySet().stream()
                .filter(f -> values.containsKey(fitted.get(f)))
                .toList();
        return new Preset(
                alternative.model().id(),
                alternative.variant(),
                command,
                fared,
                new Node.Mapping(
                        values.entrySet().stream()
                                .map(each -> new Node.Entry(
                                        each.getKey().name(), new Node.Numeric(each.getValue(), place), place))
                                .toList(),
                        place),
                kept.stream().map(f -> subject.factors().get(f).name()).toList(),
                draws.stream()
                        .map(draw -> kept.stream()
                                .mapToDouble(f -> multiples.getOrDefault(f, 1.0) * draw[f])
                                .toArray())
                        .toList());
    }

    private static void lay(Map<Selection, Double> values, Selection selection, double value) {
        values.keySet().removeIf(earlier -> earlier.equals(selection) || Overlap.replacesAll(selection, earlier));
        values.put(selection, value);
    }
}
