package org.tortrix.app.workbench;

import java.io.IOException;
import java.nio.file.Path;
import org.tortrix.core.report.Report;
import org.tortrix.studies.ensemble.Runner;
import org.tortrix.studies.experiment.Stages;

/** A run that has been checked and is ready to start. */
@FunctionalInterface
interface Work {
    /** Writes its files and report into the folder, all or nothing. An interrupt cancels it. */
    Report run(Runner runner, Path folder, Stages stages) throws IOException;
}
