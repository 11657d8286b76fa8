package org.tortrix.core.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, which the user can mend. The command line prints its problems and exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    public InputException(Place place, String message) {
        this(List.of(new Problem(place, message)));
    }

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
