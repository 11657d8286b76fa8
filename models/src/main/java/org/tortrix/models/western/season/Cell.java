package org.tortrix.models.western.season;

/** One crown third of one host and tree size while a season runs: its buds and needles, and what the processes note of it. */
final class Cell {
    /** Its place from the lowest cell up, which is also its place in a {@link Brood#spread}. */
    final int index;

    int inCanopy;
    int host;
    int level;
    /** Its places in tables by host and crown third, and by host, tree size and crown third. */
    int hostThird;

    int hostLevel;
    /** Seen from here, cells before this one are below. */
    Cell firstLateral = this;
    /** Cells from this one on are above. It may be {@link Cells#sky}. */
    Cell firstAbove = this;

    double midpointM;
    double nonHostBelowG;
    double nonHostLateralG;
    /** In this cell's crown level. */
    double nonHostG;

    /** BUDSG, the new foliage that all buds would grow. */
    double cropG;
    /** BUDMAS, and its inverse. */
    double budMassG;

    double budsPerG;
    /** BUDS. */
    double liveBuds;
    /** BUDSK. */
    double killedBuds;
    /** FNEW. */
    double newG;
    /** FOLIVE, the new foliage that has grown, eaten or not. */
    double grownG;
    /** FOLD1, FOLD2 and FREM. */
    double oneYearG;

    double twoYearG;
    double olderG;
    /** The share of their final length that shoots have. */
    double lengthShare;
    /** PEXPAN. */
    double expansionPct;

    /** DESTROY: the new foliage that this step's larvae would destroy. */
    double demandG;
    /** Whether larvae that land here find open buds in spring, or new foliage to spare later. */
    boolean hasFood;
    /** Larvae and pupae, as last counted. */
    double budworms;

    /** The host foliage of all lower cells. */
    double lowerG;
    /** PROPKL of the larvae that leave from here. */
    double fallShare;

    /** By {@link Cause}: the deaths that were counted cell by cell. */
    final double[] dead = new double[Cause.ALL.size()];

    Cell(int index) {
        this.index = index;
    }

    double springBuds() {
        return cropG * budsPerG;
    }

    double oldG() {
        return oneYearG + twoYearG + olderG;
    }

    double totalG() {
        return newG + oldG();
    }

    /** DEFOL (equation 23). */
    double directDefoliationPct() {
        return grownG > 0 ? 100 * (1 - newG / grownG) : 0;
    }

    /** EDEFOL (equation 24). */
    double defoliationPct() {
        double potentialG = cropG * lengthShare;
        return potentialG > newG ? 100 * (1 - newG / potentialG) : 0;
    }

    void killBuds(double share) {
        killedBuds += liveBuds * share;
        liveBuds *= 1 - share;
    }

    /** Destroys old needles, the youngest first, as far as there are any. */
    void destroyOld(double grams) {
        double fromTwoYear = grams - oneYearG;
        double fromOlder = fromTwoYear - twoYearG;
        if (fromTwoYear <= 0) {
            oneYearG -= grams;
        } else if (fromOlder <= 0) {
            oneYearG = 0;
            twoYearG -= fromTwoYear;
        } else {
            olderG = grams < oldG() && fromOlder < olderG ? olderG - fromOlder : 0;
            oneYearG = 0;
            twoYearG = 0;
        }
    }

    void die(Cause cause, double number) {
        dead[cause.index()] += number;
    }
}
