package org.tortrix.studies.experiment;

import java.util.OptionalInt;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.schema.Bounds;

/** Checks the sizes that a user asks of a study. */
public final class Counts {
    private Counts() {}

    /** The number asked for, or the usual one; an error at the option if it is out of bounds. */
    public static int check(OptionalInt asked, int usual, int least, int most, String option) {
        int count = asked.orElse(usual);
        if (count < least || count > most) {
            throw new InputException(Place.of(option), "found " + count + "; expected " + Bounds.whole(least, most));
        }
        return count;
    }
}
