package org.tortrix.studies.ensemble;

import java.time.Duration;
import java.util.ServiceLoader;
import org.tortrix.core.result.RunFailure;

/** A way to run tasks on other machines. It is found with {@link ServiceLoader}, and only when it is asked for. */
public interface Cluster {
    /**
     * Connects, or throws a {@link RunFailure}.
     *
     * @param patience how long to wait for the master, and later for a worker whenever there is none
     * @param localThreads for the work that stays on this machine
     */
    Runner connect(String masterUrl, Duration patience, int localThreads);
}
