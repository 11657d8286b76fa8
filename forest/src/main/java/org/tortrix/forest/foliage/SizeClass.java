package org.tortrix.forest.foliage;

import java.util.List;
import org.tortrix.core.parameter.Dimension;

/** Trees by height: below 23 ft (7 m), below 46 ft (14 m), and taller. */
public enum SizeClass {
    SMALL,
    MEDIUM,
    LARGE;

    public static final List<SizeClass> ALL = List.of(values());
    public static final int COUNT = 3;
    public static final Dimension DIMENSION = Dimension.of("size", "small", "medium", "large");

    private static final double MEDIUM_FROM_FT = 23;
    private static final double LARGE_FROM_FT = 46;

    public static SizeClass ofHeightFt(double heightFt) {
        if (heightFt < MEDIUM_FROM_FT) {
            return SMALL;
        }
        return heightFt < LARGE_FROM_FT ? MEDIUM : LARGE;
    }

    /** Its place in {@link #ALL} and {@link #DIMENSION}. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public String label() {
        return DIMENSION.labels().get(index());
    }
}
