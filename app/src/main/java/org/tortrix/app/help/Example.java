package org.tortrix.app.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.tortrix.app.output.OutputFolder;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;

/**
 * A scenario with the files of its folder.
 *
 * @param scenario the name of its own file among {@code files}
 */
public record Example(String name, String model, String title, String scenario, Map<String, byte[]> files) {
    /** Writes the files. If one would replace a different file of the user's, nothing is written. */
    public void copyTo(Path folder) throws IOException {
        Problems problems = new Problems();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            if (Files.exists(target)
                    && !(Files.isRegularFile(target) && Arrays.equals(Files.readAllBytes(target), file.getValue()))) {
                problems.add(
                        Place.of(target.toString()),
                        "exists already, and differs from the example's; name another folder");
            }
        }
        problems.throwIfAny();
        try (OutputFolder out = OutputFolder.open(folder)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.write(file.getKey(), stream -> stream.write(file.getValue()));
            }
            out.commit();
        }
    }
}
