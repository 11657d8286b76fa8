package org.tortrix.weather.records;

import java.util.List;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Problem;
import org.tortrix.core.input.Problems;

/** Keeps the errors of a long table short: one fault of form repeats on thousands of days. */
final class Rows {
    static final int MOST_PROBLEMS = 5;

    private Rows() {}

    /** Throws the problems found; of those that ask for an option, the first is enough. */
    static void throwIfAny(Problems problems) {
        List<Problem> found = problems.list();
        if (!found.isEmpty()) {
            boolean asksForOption = found.get(0).message().contains(" may ");
            throw new InputException(asksForOption ? found.subList(0, 1) : found);
        }
    }
}
