package org.tortrix.studies.experiment;

import org.tortrix.studies.ensemble.Progress;

/** Hears of each stage of a study as it starts. The total of a stage may be revised as it goes. */
@FunctionalInterface
public interface Stages {
    Stages NONE = name -> Progress.NONE;

    /** Ends the stage before, and gives what is to hear of this one's progress. */
    Progress start(String name);
}
