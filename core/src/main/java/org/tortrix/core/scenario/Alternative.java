package org.tortrix.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.Problems;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.parameter.Assignment;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Results;
import org.tortrix.core.schema.Checker;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Section;

/** One alternative of a scenario, checked and ready to give the setup of any replicate. Thread-safe. */
public final class Alternative {
    /** The name of the only alternative of a scenario that lists none. */
    public static final String BASE = "base";

    private final String name;
    private final Model model;
    private final GroupType keys;
    private final InputFiles files;
    private final Draft draft;
    private final Node.Mapping inputs;
    private final String variant;
    private final List<Assignment> assignments;
    private final List<Node.Uncertain> uncertain = new ArrayList<>();
    private volatile @Nullable Simulation certain;

    private Alternative(
            String name,
            Model model,
            GroupType keys,
            InputFiles files,
            Draft draft,
            Node.Mapping inputs,
            Problems problems) {
        this.name = name;
        this.model = model;
        this.keys = keys;
        this.files = files;
        this.draft = draft;
        this.inputs = inputs;
        this.variant = new Section(inputs, "").get(CommonKeys.variant(model));
        this.assignments = new ArrayList<>();
        for (Node group : draft.parameters()) {
            assignments.addAll(Assignment.check(group, model.parameters(), parameters(Alternative::median), problems));
        }
        // A dry run lists the distributions.
        setup(each -> {
            uncertain.add(each);
            return median(each);
        });
    }

    /** Checks a draft. What is sound is returned even if there are problems, so that its files can be checked too. */
    static Optional<Alternative> check(
            String name, Model model, GroupType keys, InputFiles files, Draft draft, Problems problems) {
        Optional<Node> checked = keys.check(draft.inputs(), Checker.at("", problems));
        Node.Mapping inputs =
                (Node.Mapping) checked.orElse(Node.Mapping.empty(draft.inputs().place()));
        Alternative alternative = new Alternative(name, model, keys, files, draft, inputs, problems);
        return checked.map(unused -> alternative);
    }

    public String name() {
        return name;
    }

    public Model model() {
        return model;
    }

    public String variant() {
        return variant;
    }

    /** The checked values of the model's keys, distributions included. */
    public Node.Mapping inputs() {
        return inputs;
    }

    /** What the scenario sets of the parameters, in the order in which it applies. */
    public List<Assignment> assignments() {
        return List.copyOf(assignments);
    }

    /** The numbers that each replicate draws. */
    public List<Node.Uncertain> uncertain() {
        return List.copyOf(uncertain);
    }

    /** This alternative with further settings, checked anew. */
    public Alternative with(List<Setting> settings) {
        Draft changed = draft;
        for (Setting setting : settings) {
            changed = changed.with(setting, model, keys);
        }
        Problems problems = new Problems();
        Optional<Alternative> checked = check(name, model, keys, files, changed, problems);
        problems.throwIfAny();
        return checked.orElseThrow();
    }

    /** A replicate's draw. It is keyed by the number's name, so alternatives draw alike. */
    public static double draw(Node.Uncertain number, RandomStreams random) {
        return number.distribution()
                .quantile(random.stream("input", number.name()).nextDouble());
    }

    public Setup setup(RandomStreams random) {
        return setup(number -> draw(number, random));
    }

    /** The setup with every distribution at its median. */
    public Setup medianSetup() {
        return setup(Alternative::median);
    }

    /** The simulation of a replicate. Without distributions, all replicates share one. */
    public Simulation simulation(RandomStreams random) {
        if (!uncertain.isEmpty()) {
            return model.prepare(setup(random));
        }
        Simulation shared = certain;
        if (shared == null) {
            shared = model.prepare(medianSetup());
            certain = shared;
        }
        return shared;
    }

    public Results run(Replicate replicate) {
        return simulation(replicate.random()).run(replicate);
    }

    private Setup setup(ToDoubleFunction<Node.Uncertain> draw) {
        return new Setup(parameters(draw), new Section((Node.Mapping) resolve(inputs, draw), ""), files);
    }

    private ParameterValues parameters(ToDoubleFunction<Node.Uncertain> draw) {
        ParameterValues values = ParameterValues.defaults(variant);
        for (Assignment assignment : assignments) {
            values = assignment.apply(values, draw);
        }
        return values;
    }

    private static Node resolve(Node node, ToDoubleFunction<Node.Uncertain> draw) {
        if (node instanceof Node.Uncertain number) {
            return new Node.Numeric(draw.applyAsDouble(number), node.place());
        }
        if (node instanceof Node.Mapping mapping) {
            List<Node.Entry> entries = new ArrayList<>(mapping.entries());
            entries.replaceAll(entry -> new Node.Entry(entry.name(), resolve(entry.value(), draw), entry.place()));
            return new Node.Mapping(entries, node.place());
        }
        if (node instanceof Node.Sequence list) {
            List<Node> items = new ArrayList<>(list.items());
            items.replaceAll(item -> resolve(item, draw));
            return new Node.Sequence(items, node.place());
        }
        return node;
    }

    private static double median(Node.Uncertain number) {
        return number.distribution().quantile(0.5);
    }
}
