package org.tortrix.core.input;

import java.io.Serializable;

/**
 * Where an input stands.
 *
 * @param source a file name as the user wrote it, or a command-line option
 * @param line counted from 1; 0 for the source as a whole
 */
public record Place(String source, int line) implements Serializable {
    public static Place of(String source) {
        return new Place(source, 0);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ", line " + line : source;
    }
}
