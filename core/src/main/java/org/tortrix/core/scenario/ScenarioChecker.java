package org.tortrix.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Models;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.parameter.Assignment;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Checker;
import org.tortrix.core.schema.FormatVersion;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.KeyPath;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Yaml;

/** Lays settings and alternatives over a scenario as written, and gathers every problem in the result. */
final class ScenarioChecker {
    private static final String ALTERNATIVE_PREFIX = CommonKeys.ALTERNATIVES + ".";

    private final Model model;
    private final InputFiles files;
    private final GroupType whole;
    private final GroupType overridable;
    private final Problems problems = new Problems();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final List<Simulation> simulations = new ArrayList<>();

    ScenarioChecker(Model model, InputFiles files) {
        this.model = model;
        this.files = files;
        this.whole = CommonKeys.whole(model);
        this.overridable = CommonKeys.overridable(model);
    }

    static Node.Mapping mapping(Node written) {
        if (written instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new InputException(
                written.place(),
                "found " + written.describe() + "; expected a scenario, which starts like \"model: western-budworm\"");
    }

    static Model modelOf(Node written) {
        Node.Mapping root = mapping(written);
        root.find(CommonKeys.FORMAT.name())
                .ifPresent(format -> FormatVersion.refuseNewer(format, CommonKeys.FORMAT_VERSION, "scenario"));
        if (root.find(CommonKeys.MODEL.name()).orElse(null) instanceof Node.Scalar id) {
            return Models.named(id.text(), id.place());
        }
        for (Node.Entry entry : root.entries()) {
            if (!(entry.value() instanceof Node.Empty)
                    && Spelling.nearest(entry.name(), List.of("model")).isPresent()) {
                throw new InputException(entry.place(), Spelling.unknown("key", entry.name(), List.of("model")));
            }
        }
        throw new InputException(
                root.place(),
                "the key \"model\" is missing; expected one of: "
                        + Models.all().stream().map(Model::id).collect(Collectors.joining(", ")));
    }

    Scenario check(Node.Mapping written, List<Setting> settings) {
        GroupType all = whole.plus(overridable);
        Draft base = Draft.of(knownOnly(written, all, List.of(CommonKeys.PARAMETERS, CommonKeys.ALTERNATIVES))
                .without(CommonKeys.ALTERNATIVES));
        for (Setting setting : settings) {
            Draft before = base;
            if (setting.name().equalsIgnoreCase(CommonKeys.MODEL.name())) {
                problems.add(setting.value().place(), "the model can be chosen only in the scenario");
            } else if (!setting.name().startsWith(ALTERNATIVE_PREFIX)) {
                base = problems.attempt(() -> before.with(setting, model, all)).orElse(before);
            }
        }
        Optional<Node> common = whole.check(part(base.inputs(), whole), Checker.at("", problems));
        Map<String, Draft> drafts =
                drafts(written, new Draft(part(base.inputs(), overridable), base.parameters()), settings);
        settings.stream()
                .filter(setting -> setting.name().startsWith(ALTERNATIVE_PREFIX))
                .forEach(setting -> problems.check(() -> setInAlternative(drafts, setting)));

        List<Alternative> alternatives = new ArrayList<>();
        drafts.forEach((name, draft) -> Alternative.check(name, model, overridable, files, draft, problems)
                .ifPresent(alternatives::add));
        Section section = new Section((Node.Mapping) common.orElse(Node.Mapping.empty(written.place())), "");
        section.list(CommonKeys.NOTES).forEach(text -> notes.add(Note.info(text)));
        RandomStreams first = new RandomStreams(section.get(CommonKeys.SEED).longValue(), 1);
        boolean keysAreSound = problems.count() == 0;
        List<Measure> measures = new MeasureKeys(model).read(section, problems);
        for (Alternative alternative : alternatives) {
            notes.addAll(alternative.notes());
            prepare(alternative, measures, first, keysAreSound, written.place());
        }
        problems.throwIfAny();
        Scenario scenario = new Scenario(
                model, written, List.copyOf(settings), files, section, List.copyOf(alternatives), List.copyOf(notes));
        Footprint.check(scenario, simulations, Runtime.getRuntime().maxMemory());
        return scenario;
    }

    /** After a bad key was dropped, what the model misses in the scenario may be that key, so only files are reported. */
    private void prepare(
            Alternative alternative,
            List<Measure> measures,
            RandomStreams random,
            boolean keysAreSound,
            Place scenario) {
        Problems found = new Problems();
        found.attempt(() -> alternative.simulation(random)).ifPresent(simulation -> {
            simulations.add(simulation);
            notes.addAll(simulation.notes());
            measures.forEach(measure -> found.check(() -> measure.checkAgainst(simulation)));
        });
        found.list().stream()
                .filter(problem -> keysAreSound
                        || !problem.place().source().equals(scenario.source())
                        || InputFiles.isMissingFile(problem))
                .forEach(problems::add);
    }

    private Map<String, Draft> drafts(Node.Mapping written, Draft base, List<Setting> settings) {
        Map<String, Draft> drafts = new LinkedHashMap<>();
        Node listed = written.find(CommonKeys.ALTERNATIVES).orElse(new Node.Empty(written.place()));
        if (listed instanceof Node.Mapping mapping) {
            if (mapping.entries().size() > CommonKeys.MAX_ALTERNATIVES) {
                throw new InputException(
                        listed.place(),
                        "has more than the limit of " + Numbers.count(CommonKeys.MAX_ALTERNATIVES, "alternative")
                                + "; to try many values, use sweep");
            }
            for (Node.Entry entry : mapping.entries()) {
                Draft own = Draft.of(overrides(entry));
                Draft laid = base.under(own, overridable);
                drafts.put(entry.name(), laid);
                settings.stream()
                        .filter(setting -> hides(own, setting, defaults(laid)))
                        .forEach(setting -> notes.add(Note.warning("The alternative " + entry.name() + " keeps its own "
                                + setting.name() + ". To change that too, set " + ALTERNATIVE_PREFIX + entry.name()
                                + "." + setting.name() + ".")));
            }
        } else if (!(listed instanceof Node.Empty)) {
            problems.add(
                    listed.place(),
                    "alternatives: found " + listed.describe()
                            + "; expected names, each with the keys that it changes");
        }
        if (drafts.isEmpty()) {
            drafts.put(Alternative.BASE, base);
        }
        return drafts;
    }

    private Node.Mapping overrides(Node.Entry alternative) {
        if (alternative.name().isBlank()) {
            problems.add(alternative.place(), "an alternative needs a name");
        }
        if (!(alternative.value() instanceof Node.Mapping written)) {
            if (!(alternative.value() instanceof Node.Empty)) {
                problems.add(
                        alternative.place(),
                        "found " + alternative.value().describe()
                                + "; expected the keys that the alternative changes, or {}");
            }
            return Node.Mapping.empty(alternative.place());
        }
        Node.Mapping own = written;
        for (Node.Entry entry : part(written, whole).entries()) {
            problems.add(
                    entry.place(), entry.name() + " holds for the whole scenario; an alternative cannot change it");
            own = own.without(entry.name());
        }
        return knownOnly(own, overridable, List.of(CommonKeys.PARAMETERS));
    }

    private ParameterValues defaults(Draft draft) {
        Key<String> variant = CommonKeys.variant(model);
        return ParameterValues.defaults(draft.inputs()
                .find(variant.name())
                .flatMap(written -> variant.type().check(written, Checker.at("", new Problems())))
                .map(checked -> variant.type().read(checked, ""))
                .orElse(model.variants().get(0).name()));
    }

    /** Whether an alternative overrides what a setting changes in the scenario. */
    private boolean hides(Draft own, Setting setting, ParameterValues defaults) {
        Place place = setting.value().place();
        return new Problems()
                .attempt(() -> Draft.parameterName(setting.name(), model, overridable, place)
                        .map(name -> Selection.parse(name, model.parameters(), place))
                        .map(set -> own.parameters().stream()
                                .flatMap(group ->
                                        Assignment.check(group, model.parameters(), defaults, new Problems()).stream())
                                .anyMatch(over -> Overlap.replacesSome(over.selection(), set)))
                        .orElseGet(() -> !(new KeyPath(setting.name(), place)
                                        .find(overridable, own.inputs())
                                        .value()
                                instanceof Node.Empty)))
                .orElse(false);
    }

    private void setInAlternative(Map<String, Draft> drafts, Setting setting) {
        String rest = setting.name().substring(ALTERNATIVE_PREFIX.length());
        String name = drafts.keySet().stream()
                .filter(each -> rest.startsWith(each + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InputException(
                        setting.value().place(),
                        drafts.containsKey(rest)
                                ? "expected a key after the alternative's name"
                                : Spelling.unknown("alternative", rest.split("\\.", 2)[0], drafts.keySet())));
        Setting inner = new Setting(rest.substring(name.length() + 1), setting.value());
        drafts.computeIfPresent(name, (unused, draft) -> draft.with(inner, model, overridable));
    }

    /** Reports and drops the keys that are neither declared nor among the special ones. */
    private Node.Mapping knownOnly(Node.Mapping written, GroupType keys, List<String> special) {
        List<String> valid = Stream.concat(keys.keys().stream().map(Key::name), special.stream())
                .toList();
        List<Node.Entry> known = new ArrayList<>();
        Map<String, Place> seen = new HashMap<>();
        for (Node.Entry entry : written.entries()) {
            Place first = seen.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry.place());
            if (first != null) {
                problems.add(entry.place(), Yaml.duplicate(entry.name(), first));
            } else if (valid.stream().noneMatch(entry.name()::equalsIgnoreCase)) {
                boolean isParameter =
                        Selection.find(entry.name(), model.parameters()).isPresent();
                problems.add(
                        entry.place(),
                        isParameter
                                ? entry.name() + " is a parameter; put it under \"parameters:\""
                                : keys.misplaced(entry.name())
                                        .orElseGet(() -> Spelling.unknown("key", entry.name(), valid)));
            } else {
                known.add(entry);
            }
        }
        return new Node.Mapping(known, written.place());
    }

    private static Node.Mapping part(Node.Mapping written, GroupType keys) {
        return new Node.Mapping(
                written.entries().stream()
                        .filter(entry -> keys.key(entry.name()).isPresent())
                        .toList(),
                written.place());
    }
}
