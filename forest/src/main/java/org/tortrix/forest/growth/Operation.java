package org.tortrix.forest.growth;

/** What a forester does to a stand at the start of a cycle. */
public sealed interface Operation permits Thinning, Planting {}
