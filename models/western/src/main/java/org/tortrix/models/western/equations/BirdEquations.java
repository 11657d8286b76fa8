package org.tortrix.models.western.equations;

/** What birds eat. */
public final class BirdEquations {
    /** A layer with fewer budworms has none to lose. It keeps the birds' share of them finite. */
    private static final double FEWEST = 1e-200;

    private BirdEquations() {}

    /**
     * Sheehan 1989 eq. 31: BIRDHR = SEARCH · SBWPM2 / (CTERM + e^−CTERM), in budworms per bird and hour.
     * CTERM is SEARCH · HANDLE · SBWPM2.
     */
    public static double eatenPerHour(double searchM2PerHour, double handlingHours, double budwormsPerM2) {
        double foundPerHour = searchM2PerHour * budwormsPerM2;
        double cterm = foundPerHour * handlingHours;
        return foundPerHour / (cterm + Exponential.of(0 - cterm));
    }

    /** Sheehan 1989 eq. 32: BIRDNB = BIRDNG / BIRDMS · OFFSPG, in birds of a guild per hectare. */
    public static double birdsPerHa(double biomassGPerHa, double birdMassG, double offspringFactor) {
        return biomassGPerHa / birdMassG * offspringFactor;
    }

    /**
     * Sheehan 1989 eq. 33: BEAT = BIRDNB · BIRDHR · DAYSJ · HPDAY, in budworms per hectare.
     * This is for one day, since DAYSJ is the same for all guilds and multiplies their sum.
     */
    public static double eatenPerDay(double birdsPerHa, double eatenPerHour, double hoursPerDay) {
        return birdsPerHa * hoursPerDay * eatenPerHour;
    }

    /**
     * Sheehan 1989 eq. 34: TBIRDK = BKILL · BAMORT · BWCELL / BWCAN / BWTPHA.
     * This is the share of a cell's budworms BWCELL, which is the same throughout a layer.
     */
    public static double eatenShare(double eatenPerHa, double layerShare, double inLayerPerHa) {
        return inLayerPerHa > FEWEST ? eatenPerHa * layerShare / inLayerPerHa : 0;
    }
}
