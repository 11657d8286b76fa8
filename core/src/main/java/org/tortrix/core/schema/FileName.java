package org.tortrix.core.schema;

import org.tortrix.core.input.Place;

/** A file's name as a scenario gives it, with the place that names it. */
public record FileName(String name, Place place) {}
