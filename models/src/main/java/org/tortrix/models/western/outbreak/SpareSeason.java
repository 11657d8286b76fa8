package org.tortrix.models.western.outbreak;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.season.StandSeason;

/** Keeps each thread's {@link StandSeason} from one replicate to the next, for as long as the parameters stay the same. */
record SpareSeason(ParameterValues values, StandSeason season) {
    private static final ThreadLocal<@Nullable SpareSeason> OF_THREAD = new ThreadLocal<>();

    /** If the work throws, the season may be half done, and is not kept. */
    static void lend(ParameterValues values, Consumer<StandSeason> work) {
        SpareSeason spare = OF_THREAD.get();
        OF_THREAD.set(null);
        StandSeason season = spare != null && spare.values.equals(values) ? spare.season : new StandSeason(values);
        work.accept(season);
        OF_THREAD.set(new SpareSeason(values, season));
    }
}
