package org.tortrix.studies.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;

/** Reads what follows the equals sign of {@code --vary}: {@code LOW..HIGH[:STEPS][:log]}, a list, or a distribution. */
final class RangeParser {
    static final int MAX_STEPS = 100_000;
    private static final String FORMS = "expected LOW..HIGH, a list such as 1,2,5, or a distribution";

    private RangeParser() {}

    /** Takes the values that a number may have, or nothing for a key that takes words. */
    static Range parse(String text, Optional<Bounds> allowed, Place place) {
        if (allowed.isEmpty()) {
            return new Range.Words(items(text, place));
        }
        Bounds bounds = allowed.get();
        if (text.startsWith("{")) {
            return new Range.Drawn(
                    ((Node.Uncertain) Type.number(bounds).checked(Yaml.value(text, place))).distribution());
        }
        if (text.contains("..") || text.contains(":")) {
            return interval(text, bounds, place);
        }
        double[] values = items(text, place).stream()
                .mapToDouble(item -> number(item, bounds, place))
                .sorted()
                .distinct()
                .toArray();
        if (values.length < 2) {
            throw new InputException(place, "the range is empty, since its values are equal; " + FORMS);
        }
        return new Range.Listed(values);
    }

    private static Range interval(String text, Bounds bounds, Place place) {
        String[] parts = text.split("\\.\\.|:", -1);
        double low = number(parts[0], bounds, place);
        double high = number(parts[1], bounds, place);
        if (low >= high) {
            throw new InputException(
                    place,
                    "the range from " + parts[0].strip() + " to " + parts[1].strip()
                            + " is empty; expected a lower number, then a higher one");
        }
        boolean isLog = false;
        int steps = 0;
        for (int i = 2; i < parts.length; i++) {
            double count = Numbers.parse(parts[i]).orElse(Double.NaN);
            if (parts[i].strip().equalsIgnoreCase("log")) {
                isLog = true;
            } else if (steps == 0 && Bounds.whole(2, MAX_STEPS).contains(count)) {
                steps = (int) count;
            } else {
                throw new InputException(
                        place,
                        "found " + Spelling.quote(parts[i])
                                + " after the range; expected log, or a number of steps from 2 to " + MAX_STEPS);
            }
        }
        if (isLog && low <= 0 && high >= 0) {
            throw new InputException(place, "a logarithmic range cannot include 0");
        }
        return new Range.Interval(low, high, isLog, bounds.whole(), steps);
    }

    private static List<String> items(String text, Place place) {
        List<String> items = Arrays.stream(text.replaceAll("^\\[|]$", "").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
        if (items.size() < 2) {
            throw new InputException(place, "the range is empty, since it has fewer than two values; " + FORMS);
        }
        return items;
    }

    private static double number(String text, Bounds bounds, Place place) {
        return ((Node.Numeric) Type.fixedNumber(bounds).checked(new Node.Scalar(text.strip(), place))).value();
    }
}
