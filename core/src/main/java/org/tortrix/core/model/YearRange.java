package org.tortrix.core.model;

import java.io.Serializable;
import org.tortrix.core.schema.EitherType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;

/** The years from one to another, both included. */
public record YearRange(int from, int to) implements Serializable {
    public static final int MAX_YEARS = 100_000;

    private static final Key<Integer> FROM =
            Key.optional("from", Type.fixedInteger(0, MAX_YEARS), "First year").asProminent();
    private static final Key<Integer> TO =
            Key.optional("to", Type.fixedInteger(0, MAX_YEARS), "Last year").asProminent();

    /** The key {@code years}, which every model lists among its own. */
    public static final Key<EitherType.Either<Integer, Section>> KEY = Key.optional(
                    "years",
                    Type.either(Type.fixedInteger(1, MAX_YEARS), Type.group(FROM, TO)),
                    "The years to simulate: how many, or the first and the last")
            .asProminent();

    /** The years that a scenario asks for. What it leaves open follows the model's usual first year and length. */
    public static YearRange read(Section inputs, YearRange usual) {
        YearRange years = inputs.find(KEY)
                .map(given -> given.map(count -> new YearRange(usual.from, usual.from + count - 1), group -> {
                    int first = group.find(FROM).orElse(usual.from);
                    return new YearRange(first, group.find(TO).orElse(first + usual.count() - 1));
                }))
                .orElse(usual);
        if (years.to < years.from) {
            throw inputs.error(KEY, "they end in " + years.to + ", before they start in " + years.from);
        }
        return years;
    }

    public int count() {
        return to - from + 1;
    }

    public boolean contains(int year) {
        return year >= from && year <= to;
    }

    /** The years as the positions of a chart. */
    public double[] positions() {
        double[] positions = new double[Math.max(0, count())];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = from + i;
        }
        return positions;
    }

    /** For a sentence: "the year 1986", or "the years 1986-1998". */
    public String inWords() {
        return (from == to ? "the year " : "the years ") + this;
    }

    @Override
    public String toString() {
        return from == to ? Integer.toString(from) : from + "-" + to;
    }
}
