package org.tortrix.core.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Model;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.KeyPath;
import org.tortrix.core.schema.Node;

/**
 * The unchecked content of a scenario or an alternative.
 *
 * @param parameters groups of parameters, each of which overrides those before it
 */
record Draft(Node.Mapping inputs, List<Node> parameters) {
    private static final String PARAMETER_PREFIX = CommonKeys.PARAMETERS + ".";

    static Draft of(Node.Mapping written) {
        return new Draft(
                written.without(CommonKeys.PARAMETERS),
                written.find(CommonKeys.PARAMETERS).stream().toList());
    }

    /** This draft with another laid over it. */
    Draft under(Draft over, GroupType keys) {
        return new Draft(
                (Node.Mapping) keys.merge(inputs, over.inputs),
                Stream.concat(parameters.stream(), over.parameters.stream()).toList());
    }

    Draft with(Setting setting, Model model, GroupType keys) {
        Place place = setting.value().place();
        if (setting.name().equalsIgnoreCase(CommonKeys.PARAMETERS)) {
            return plus(setting.value());
        }
        return parameterName(setting.name(), model, keys, place)
                .map(name -> plus(Node.Mapping.empty(place).with(name, setting.value())))
                .orElseGet(() -> new Draft(
                        (Node.Mapping) new KeyPath(setting.name(), place).set(keys, inputs, setting.value()),
                        parameters));
    }

    /** The parameter that a dotted name stands for; nothing if it starts with one of the keys. */
    static Optional<String> parameterName(String dotted, Model model, GroupType keys, Place place) {
        if (dotted.toLowerCase(Locale.ROOT).startsWith(PARAMETER_PREFIX)) {
            return Optional.of(dotted.substring(PARAMETER_PREFIX.length()));
        }
        String first = dotted.split("\\.", 2)[0];
        if (keys.key(first).isPresent()) {
            return Optional.empty();
        }
        if (Selection.find(first, model.parameters()).isPresent()) {
            return Optional.of(dotted);
        }
        List<String> holders = keys.holdersOf(first);
        if (holders.size() == 1) {
            throw new InputException(
                    place,
                    "unknown key or parameter " + Spelling.quote(first) + "; did you mean "
                            + Spelling.quote(holders.get(0) + "." + dotted) + "?");
        }
        List<String> valid = Stream.concat(
                        keys.keys().stream().map(Key::name), Selection.names(model.parameters()).stream())
                .toList();
        throw new InputException(place, Spelling.unknown("key or parameter", first, valid));
    }

    private Draft plus(Node group) {
        return new Draft(
                inputs, Stream.concat(parameters.stream(), Stream.of(group)).toList());
    }
}
