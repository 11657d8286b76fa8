package org.tortrix.core.model;

/** One replicate of one simulation, as {@link Model#runAll} takes it. */
public record RunRequest(Simulation simulation, Replicate replicate) {}
