package org.tortrix.core.scenario;

import java.util.Arrays;
import org.tortrix.core.parameter.Selection;

/** What a later value for a parameter leaves of an earlier one. A factor replaces nothing. */
public final class Overlap {
    private Overlap() {}

    public static boolean replacesAll(Selection later, Selection earlier) {
        return canReplace(later, earlier) && earlier.labels().containsAll(later.labels());
    }

    static boolean replacesSome(Selection later, Selection earlier) {
        int[] cells = later.cells();
        return canReplace(later, earlier)
                && Arrays.stream(earlier.cells()).anyMatch(cell -> Arrays.binarySearch(cells, cell) >= 0);
    }

    private static boolean canReplace(Selection later, Selection earlier) {
        return !later.scales() && later.parameter().equals(earlier.parameter());
    }
}
