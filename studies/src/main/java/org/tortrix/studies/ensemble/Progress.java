package org.tortrix.studies.ensemble;

/** Hears how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void update(long done, long total);
}
