package org.tortrix.core.model;

import java.util.List;

/**
 * What {@code trade-off} searches in a model's treatment of the type {@code insecticide}, when it is told nothing.
 *
 * @param ranges keys of the treatment with their ranges, as {@code --vary} takes them
 * @param cost the measure of how much is sprayed, for an insecticide without a price
 */
public record SpraySearch(List<String> ranges, String cost) {}
