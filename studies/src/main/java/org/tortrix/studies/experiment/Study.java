package org.tortrix.studies.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;

/** A study whose request has been checked. Making one refuses bad input, and runs nothing. */
public interface Study {
    /** The files that it will give beside {@link Laboratory#FAILURES_FILE}, so that a clash is heard of before it runs. */
    List<String> fileNames();

    /**
     * Runs it. The same scenario and request give the same bytes, whatever the runner and however often it was resumed.
     * An interrupt ends it with a {@link CancellationException}.
     */
    StudyResult run(Laboratory laboratory);
}
