package org.tortrix.forest.foliage;

import org.tortrix.core.parameter.Dimension;

/** The nine crown levels, numbered from 0: the top, middle and bottom thirds of small, then medium, then large trees. */
public final class CrownLevels {
    public static final int COUNT = 9;
    public static final int THIRDS = 3;
    public static final int TOP = 0;
    public static final int MIDDLE = 1;
    public static final int BOTTOM = 2;
    public static final Dimension THIRD = Dimension.of("third", "top", "middle", "bottom");

    private CrownLevels() {}

    public static int of(SizeClass size, int third) {
        return THIRDS * size.index() + third;
    }

    public static SizeClass size(int level) {
        return SizeClass.ALL.get(level / THIRDS);
    }

    public static int third(int level) {
        return level % THIRDS;
    }

    /** For example "medium top". */
    public static String label(int level) {
        return size(level).label() + " " + THIRD.labels().get(third(level));
    }
}
