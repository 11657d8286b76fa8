package org.tortrix.core.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * A further file of results, such as a raster. Its content is made only when it is written.
 *
 * @param name a path within the output folder, with slashes
 */
public record Attachment(String name, Content content) {
    public Attachment {
        if (!isSafe(name)) {
            throw new IllegalArgumentException("not a name within the output folder: " + name);
        }
    }

    /** Whether a name stays inside the output folder, and is not hidden. */
    public static boolean isSafe(String name) {
        return Arrays.stream(name.split("/", -1))
                .allMatch(part -> part.matches("[^.\\\\:\\p{Cntrl}][^\\\\:\\p{Cntrl}]*"));
    }

    /** Writes the file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
