package org.tortrix.core.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers faults, so that the user hears of all of them at once. */
public final class Problems {
    private static final int MOST_SHOWN = 50;

    private final Set<Problem> found = new LinkedHashSet<>();
    private int count;

    public void add(Place place, String message) {
        add(new Problem(place, message));
    }

    public void add(Problem problem) {
        count++;
        if (found.size() < MOST_SHOWN) {
            found.add(problem);
        } else if (found.size() == MOST_SHOWN) {
            found.add(new Problem(problem.place(), "more problems follow; mend those above first"));
        }
    }

    /** Runs one piece of reading. If its input is bad, notes why and returns nothing. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Runs one check, and notes what it throws. */
    public void check(Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            e.problems().forEach(this::add);
        }
    }

    /** How often a problem was added, repeats included. */
    public int count() {
        return count;
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InputException(List.copyOf(found));
        }
    }
}
