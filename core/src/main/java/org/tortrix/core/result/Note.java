package org.tortrix.core.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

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

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Note other && isWarning == other.isWarning && text.equals(other.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
