package org.tortrix.core.input;

import java.io.Serializable;

/**
 * One fault in the input.
 *
 * @param field the dotted scenario key at fault, so that a form can show the message beside it; empty if there is none
 * @param message what was found, and what was expected
 */
public record Problem(Place place, String field, String message) implements Serializable {
    public Problem(Place place, String message) {
        this(place, "", message);
    }

    @Override
    public String toString() {
        return place + ": " + (field.isEmpty() ? "" : field + ": ") + message;
    }
}
