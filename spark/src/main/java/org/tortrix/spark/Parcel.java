package org.tortrix.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.MemoryFiles;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;
import org.tortrix.core.schema.Node;

/** A scenario with the content of its files, as it travels to the workers, which so need no shared disk. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Node.Mapping written;
    private final List<Setting> settings;
    private final MemoryFiles files;
    private transient @Nullable Scenario unpacked;

    Parcel(Scenario scenario) {
        Map<String, byte[]> contents = new HashMap<>();
        for (String name : scenario.files().namesRead()) {
            try (InputStream in = scenario.files().source().open(name)) {
                contents.put(name, in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        this.written = scenario.written();
        this.settings = scenario.settings();
        this.files = new MemoryFiles(contents);
    }

    /** Each worker process reads the files once, for all its tasks. */
    synchronized Scenario scenario() {
        if (unpacked == null) {
            unpacked = Scenario.of(written, new InputFiles(files), settings);
        }
        return unpacked;
    }
}
