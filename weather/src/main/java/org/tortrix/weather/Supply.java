package org.tortrix.weather;

import java.util.List;
import java.util.function.BiPredicate;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;

/** Where a source's years come from, before any warming. Immutable. */
interface Supply {
    WeatherYear year(RandomStreams random, int year);

    /** Throws an error for each year whose season is not over by the last day before its first long gap. */
    default void requireCoverage(BiPredicate<WeatherYear, Integer> isOverBy) {}

    /** Whether replicates differ. */
    boolean isRandom();

    /** What the weather is and what was done to it. */
    List<Note> notes();
}
