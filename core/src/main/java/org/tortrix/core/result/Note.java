package org.tortrix.core.result;

import java.io.Serializable;

/**
 * Something that the user should know about a run. It appears once on the terminal, in the report and in the run's
 * record, however many replicates give it, so it holds no number that differs between them.
 */
public record Note(boolean isWarning, String text) implements Serializable {
    /** What was assumed or done, such as filling gaps. */
    public static Note info(String text) {
        return new Note(false, text);
    }

    /** A reason to doubt the result. */
    public static Note warning(String text) {
        return new Note(true, text);
    }
}
