package org.tortrix.studies.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.parameter.Assignment;
import org.tortrix.core.parameter.Basis;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.parameter.Selection;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.EitherType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.KeyPath;
import org.tortrix.core.schema.ListType;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.NumberType;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.WordType;

/**
 * Finds what {@code NAME[=RANGE]} means in one alternative. A name without a range takes the scenario's distribution for
 * it, else the model's plausible range, else a quarter on either side of its value.
 */
public final class FactorReader {
    private static final double USUAL_PERCENT = 25;

    private final Alternative alternative;
    private final ParameterValues values;
    private final OptionalDouble withinPercent;

    /**
     * A number that can be varied.
     *
     * @param bounds nothing for a key that takes words
     * @param room below 1 for a share near 1: what is left of it, over the share
     */
    private record Target(
            String name,
            String symbol,
            String description,
            Optional<Bounds> bounds,
            double current,
            Optional<Node> written,
            Optional<Bounds> plausible,
            double room) {}

    /** With {@code withinPercent}, every name without a range varies by that much on either side of its value. */
    public FactorReader(Alternative alternative, OptionalDouble withinPercent) {
        this.alternative = alternative;
        this.values = alternative.medianSetup().parameters();
        this.withinPercent = withinPercent;
    }

    /** Reads each text, and refuses them together if any is faulty or the model will not take the ends of its range. */
    public List<Factor> read(List<String> texts) {
        Problems problems = new Problems();
        Map<String, Factor> factors = new LinkedHashMap<>();
        for (String text : texts) {
            problems.attempt(() -> read(text, Place.of("--vary " + text))).ifPresent(factor -> {
                if (factors.putIfAbsent(factor.name().toLowerCase(Locale.ROOT), factor) != null) {
                    problems.add(factor.place(), factor.name() + " is varied twice");
                }
            });
        }
        problems.throwIfAny();
        return List.copyOf(factors.values());
    }

    /** Every parameter that is a guess. Those that cannot be varied without a range from the user go into a note. */
    public List<Factor> assumed(List<Note> notes) {
        List<Factor> factors = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Parameter parameter : alternative.model().parameters()) {
            if (parameter.basis() == Basis.ASSUMED && parameter.appliesTo(alternative.variant())) {
                new Problems()
                        .attempt(() -> read(parameter.name(), Place.of(parameter.name())))
                        .ifPresentOrElse(factors::add, () -> left.add(parameter.name()));
            }
        }
        if (!left.isEmpty()) {
            notes.add(Note.warning(
                    "These guesses were not varied, because they are 0 or the model refuses their usual range: "
                            + String.join(", ", left) + ". Give each a range with --vary NAME=LOW..HIGH."));
        }
        return factors;
    }

    private Factor read(String text, Place place) {
        String[] parts = text.split("=", 2);
        String name = parts[0].strip();
        boolean hasRange = parts.length == 2;
        Target target = alternative
                .parameter(name, place)
                .map(selection -> parameter(selection, hasRange, place))
                .orElseGet(() -> input(name, place));
        Factor factor = hasRange
                ? factor(target, RangeParser.parse(parts[1].strip(), target.bounds(), place), "given", place)
                : withUsualRange(target, place);
        tryEnds(factor);
        return factor;
    }

    private Target parameter(Selection named, boolean hasRange, Place place) {
        Parameter parameter = named.parameter();
        if (!parameter.appliesTo(alternative.variant())) {
            throw new InputException(
                    place,
                    "the parameter " + parameter.name() + " has no part in the variant " + alternative.variant());
        }
        double[] all = values.all(parameter);
        double[] cells = Arrays.stream(named.cells())
                .mapToDouble(cell -> all[cell])
                .distinct()
                .toArray();
        // A table of different numbers keeps its shape.
        Selection selection = cells.length > 1 && !hasRange ? new Selection(parameter, named.labels(), true) : named;
        boolean scales = selection.scales();
        return new Target(
                selection.name(),
                parameter.symbol(),
                parameter.description() + (scales ? ", as a multiple" : ""),
                Optional.of(selection.bounds(values)),
                scales ? 1 : cells.length == 1 ? cells[0] : Double.NaN,
                alternative.assignments().stream()
                        .filter(each -> !scales && each.selection().equals(selection))
                        .map(Assignment::value)
                        .findFirst(),
                parameter.plausible().filter(unused -> !scales),
                room(parameter.bounds(), cells));
    }

    private Target input(String name, Place place) {
        KeyPath.Target found = alternative.input(name, place);
        Type<?> type = found.type() instanceof EitherType<?, ?> either ? either.plain() : found.type();
        type = type instanceof ListType<?> list ? list.item() : type;
        if (!(type instanceof NumberType || type instanceof WordType)) {
            throw new InputException(place, name + " takes " + type.expected() + "; name one number or word within it");
        }
        double current = Double.NaN;
        if (found.value() instanceof Node.Numeric number) {
            current = number.value();
        } else if (found.value() instanceof Node.Uncertain number) {
            current = number.distribution().quantile(0.5);
        } else if (found.key().flatMap(Key::fallback).orElse(null) instanceof Number usual) {
            current = usual.doubleValue();
        }
        return new Target(
                name,
                "",
                found.key().map(Key::description).orElse(""),
                type instanceof NumberType<?> number ? Optional.of(number.bounds()) : Optional.empty(),
                current,
                Optional.of(found.value()),
                Optional.empty(),
                type instanceof NumberType<?> number ? room(number.bounds(), current) : 1);
    }

    /** A survival of 0.99 is a mortality of 0.01, and that is what may be a quarter out. */
    private static double room(Bounds bounds, double... cells) {
        return bounds.equals(Bounds.SHARE)
                ? Arrays.stream(cells)
                        .filter(share -> share > 0 && share < 1)
                        .map(share -> Math.min(1, (1 - share) / share))
                        .max()
                        .orElse(1)
                : 1;
    }

    private Factor withUsualRange(Target target, Place place) {
        Bounds bounds = target.bounds()
                .orElseThrow(
                        () -> new InputException(place, "expected the values to try, as in " + target.name() + "=A,B"));
        if (withinPercent.isEmpty() && target.written().orElse(null) instanceof Node.Uncertain number) {
            return factor(target, new Range.Drawn(number.distribution()), "the scenario", place);
        }
        if (withinPercent.isEmpty() && target.plausible().isPresent()) {
            Bounds plausible = target.plausible().get();
            Range range = new Range.Interval(plausible.min(), plausible.max(), false, bounds.whole(), 0);
            return factor(target, range, "the model's plausible range", place);
        }
        double percent = withinPercent.orElse(USUAL_PERCENT);
        double room = withinPercent.isPresent() ? 1 : target.room();
        double reach = Math.abs(target.current()) * room * percent / 100;
        if (!(reach > 0 || (bounds.whole() && reach == 0))) {
            throw new InputException(
                    place,
                    target.name() + (reach == 0 ? " is 0" : " has no value")
                            + " in the scenario, so it needs a range, as in " + target.name() + "=LOW..HIGH");
        }
        reach = bounds.whole() ? Math.max(1, reach) : reach;
        double low = bounds.clamp(Range.Interval.tidy(target.current() - reach));
        double high = bounds.clamp(Range.Interval.tidy(target.current() + reach));
        String origin = bounds.equals(Bounds.SWITCH)
                ? "off and on"
                : "\u00b1" + Numbers.exact(percent) + "%" + (room < 1 ? " of what is left to 1" : "");
        return factor(target, new Range.Interval(low, high, false, bounds.whole(), 0), origin, place);
    }

    private static Factor factor(Target target, Range range, String origin, Place place) {
        return new Factor(target.name(), target.symbol(), target.description(), range, target.current(), origin, place);
    }

    /** Prepares a run at each end without running it, so that a value which the model refuses is heard of at once. */
    private void tryEnds(Factor factor) {
        Range range = factor.range();
        for (double value : range instanceof Range.Words ? range.levels(0) : new double[] {range.low(), range.high()}) {
            try {
                alternative
                        .model()
                        .prepare(
                                alternative.with(List.of(factor.setting(value))).medianSetup());
            } catch (InputException e) {
                throw new InputException(
                        factor.place(),
                        "the model refuses the value " + factor.brief(value) + ": "
                                + e.problems().get(0).message());
            }
        }
    }
}
