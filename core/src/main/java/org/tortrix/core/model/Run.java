package org.tortrix.core.model;

/** One replicate of one simulation, as {@link Model#run} takes it. */
public record Run(Simulation simulation, Replicate replicate) {}
