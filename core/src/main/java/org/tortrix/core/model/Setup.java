package org.tortrix.core.model;

import java.util.function.Function;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.Section;

/**
 * One alternative of a scenario, checked, with every distribution drawn.
 *
 * @param inputs the values of the model's keys
 */
public record Setup(ParameterValues parameters, Section inputs, InputFiles files) {
    public String variant() {
        return parameters.variant();
    }

    /** The file that the scenario names, or an error at that line. */
    public InputFile file(FileName name) {
        return files.file(name.name(), name.place());
    }

    /** Reads a file once for the whole scenario. The value is shared by threads, and must not change. */
    public <T> T load(FileName name, Class<T> type, Function<InputFile, T> reader) {
        InputFile file = file(name);
        return files.cached(type, file, () -> reader.apply(file));
    }
}
