package org.tortrix.models.western.equations;

/** Where dispersing larvae land. Equations 28-30 of 1989 are version 3.0, and those of 1991 replace them in 3.1. */
public final class DispersalEquations {
    private DispersalEquations() {}

    /** Sheehan 1989 eq. 27: PROPKL = DASYM + DIFF · e^(DISERT · FBELOW), the share that falls to the ground. */
    public static double fallenShare(double leastLoss, double extraLoss, double lossRateHaPerG, double catchingG) {
        return leastLoss + extraLoss * Exponential.of(lossRateHaPerG * catchingG);
    }

    /** FBELOW: the foliage below, and a share of that beside. */
    public static double catchingG(double belowG, double lateralShare, double lateralG) {
        return belowG + lateralShare * lateralG;
    }

    /**
     * Sheehan 1989 eq. 28: CRWNPR = CPREF / LEVELS, the share that goes to one crown level by direction.
     *
     * @param openPreferences Σ CPREF over the directions that have foliage, which is 1 if all have
     */
    public static double levelShare(double preference, double levels, double openPreferences) {
        return Shares.of(preference, openPreferences * levels);
    }

    /**
     * Sheehan 1989 eq. 29: SAVEBW = Σ DISPBW · (CRWNWT · CRWNPR + (1 − CRWNWT) · TCLPR) · SPECPR, in larvae per hectare.
     *
     * @param directed Σ DISPBW · CRWNPR over the origins
     * @param byDirection CRWNWT · SPECPR
     * @param dispersing Σ DISPBW
     * @param byFoliage (1 − CRWNWT) · TCLPR · SPECPR
     */
    public static double arriving1989(double directed, double byDirection, double dispersing, double byFoliage) {
        return directed * byDirection + dispersing * byFoliage;
    }

    /**
     * Sheehan 1989 eq. 30: DISPNH = Σ DISPBW · (CRWNWT · CRWNPR + (1 − CRWNWT) · TCLPR) · PROBNH, in larvae per hectare.
     * This is one origin's part, summed over the crown levels: all of its larvae that reach no host.
     */
    public static double missingHosts(double dispersing, double hostShare) {
        return dispersing * Shares.atLeastNone(1 - hostShare);
    }

    /** Crookston 1991 eq. 1: DISPNH = DISPBW′ · PROBNH, the larvae that land on non-hosts. */
    public static double onNonHosts(double dispersing, double nonHostShare) {
        return dispersing * nonHostShare;
    }

    /** Crookston 1991 eq. 2: DISPBW = DISPBW′ · (1 − PROBNH), the larvae that land on hosts. */
    public static double onHosts(double dispersing, double nonHostShare) {
        return dispersing - onNonHosts(dispersing, nonHostShare);
    }

    /** Crookston 1991 eq. 3: CPREF = CPREF′ / Σ CPREF′ over all destinations, the share that goes to one cell by direction. */
    public static double preferenceShare(double preference, double allPreferences) {
        return Shares.of(preference, allPreferences);
    }

    /** Crookston 1991 eq. 4: FOL = 1000 · BUDS + FOLIAGE, in grams per hectare. */
    public static double foodG(double budAttractionG, double buds, double foliageG) {
        return budAttractionG * buds + foliageG;
    }

    /** Crookston 1991 eq. 5: SPECPR = FOL / Σ FOL, the share that goes to one cell by food. */
    public static double foodShare(double foodG, double allFoodG) {
        return foodG / allFoodG;
    }

    /**
     * Crookston 1991 eq. 6: SAVEBW = Σ DISPBW · (CPREF · CRWNWT + SPECPR · (1 − CRWNWT)), in larvae per hectare.
     * It is printed as a fraction by mistake. Here it is added to those present, as if no origin were lateral.
     *
     * @param dispersing Σ DISPBW over the origins
     * @param byFood SPECPR · (1 − CRWNWT)
     * @param directed Σ DISPBW · CRWNWT / Σ CPREF′ over all origins, and {@code directedBelow} over the lower ones
     * @param down CPREF′ for moving down, and {@code upLessDown} what moving up adds to it
     */
    public static double withArrivals1991(
            double present,
            double dispersing,
            double byFood,
            double directed,
            double down,
            double directedBelow,
            double upLessDown) {
        return present + dispersing * byFood + directed * down + directedBelow * upLessDown;
    }
}
