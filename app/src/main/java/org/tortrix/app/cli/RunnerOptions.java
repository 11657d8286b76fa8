package org.tortrix.app.cli;

import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.schema.Bounds;
import org.tortrix.studies.ensemble.LocalRunner;
import org.tortrix.studies.ensemble.Runner;
import picocli.CommandLine.Option;

/** The options that say where simulations run; add them with {@code @Mixin}. */
public final class RunnerOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: all cores). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Starts the runner, which the caller closes. */
    public Runner open() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    Place.of("--threads"), "found " + threads + "; expected " + Bounds.whole(1, MOST_THREADS));
        }
        return new LocalRunner(threads);
    }
}
