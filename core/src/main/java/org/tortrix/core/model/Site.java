package org.tortrix.core.model;

import java.io.Serializable;

/**
 * A stand, or whatever else has its own rows in the results.
 *
 * @param weight its weight in a mean over sites: its area, or 1
 */
public record Site(String id, double weight) implements Serializable {}
