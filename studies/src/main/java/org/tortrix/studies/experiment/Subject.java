package org.tortrix.studies.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;

/** An alternative, with the factors that a study varies in it. */
public record Subject(Alternative alternative, List<Factor> factors) {
    /**
     * The alternatives that have all that is to be varied: among those named, or else among all. A treatment's keys, for
     * example, exist only where there is a treatment. There is at least one.
     */
    public static List<Subject> find(
            Scenario scenario, List<String> names, List<String> vary, OptionalDouble withinPercent) {
        Function<Alternative, Subject> read =
                each -> new Subject(each, new FactorReader(each, withinPercent).read(vary));
        if (!names.isEmpty()) {
            return names.stream()
                    .map(name -> scenario.alternative(name, Place.of("--alternative " + name)))
                    .distinct()
                    .map(read)
                    .toList();
        }
        List<Subject> found = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Alternative alternative : scenario.alternatives()) {
            try {
                found.add(read.apply(alternative));
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (found.isEmpty()) {
            // The last is the likeliest to have been meant, since the first is usually the one that does nothing.
            throw refusals.get(refusals.size() - 1);
        }
        return found;
    }

    /** The one alternative that is named, or else the first that has all that is to be varied. */
    public static Subject first(
            Scenario scenario, Optional<String> name, List<String> vary, OptionalDouble withinPercent) {
        return find(scenario, name.stream().toList(), vary, withinPercent).get(0);
    }

    /** Says which alternative was studied, where there was a choice. */
    public List<Note> notes(Scenario scenario) {
        return scenario.alternatives().size() == 1
                ? List.of()
                : List.of(Note.info("The study is of the alternative " + alternative.name()
                        + ". Choose another with --alternative."));
    }
}
