package org.tortrix.forest.foliage;

import java.util.function.IntToDoubleFunction;
import org.tortrix.core.parameter.Dimension;

/** One number for each age of needle. */
public record Needles(double current, double oneYear, double twoYear, double older) {
    public static final int AGES = 4;
    public static final int CURRENT = 0;
    public static final int ONE_YEAR = 1;
    public static final int TWO_YEAR = 2;
    public static final int OLDER = 3;
    public static final Dimension AGE = Dimension.of("age", "new", "one_year", "two_year", "older");
    public static final Needles ONES = new Needles(1, 1, 1, 1);

    public static Needles of(IntToDoubleFunction byAge) {
        return new Needles(
                byAge.applyAsDouble(CURRENT),
                byAge.applyAsDouble(ONE_YEAR),
                byAge.applyAsDouble(TWO_YEAR),
                byAge.applyAsDouble(OLDER));
    }

    public double get(int age) {
        return switch (age) {
            case CURRENT -> current;
            case ONE_YEAR -> oneYear;
            case TWO_YEAR -> twoYear;
            case OLDER -> older;
            default -> throw new IndexOutOfBoundsException(age);
        };
    }

    public Needles times(double factor) {
        return new Needles(factor * current, factor * oneYear, factor * twoYear, factor * older);
    }

    public Needles times(Needles byAge) {
        return new Needles(
                current * byAge.current, oneYear * byAge.oneYear, twoYear * byAge.twoYear, older * byAge.older);
    }

    public double total() {
        return current + oneYear + twoYear + older;
    }
}
