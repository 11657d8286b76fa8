package org.tortrix.models.western.season;

/** Budworms that died, by cause. */
public final class Deaths {
    static final Deaths NONE = new Deaths(new double[Cause.ALL.size()]);

    private final double[] perHa;

    Deaths(double[] perHa) {
        this.perHa = perHa;
    }

    public double perHa(Cause cause) {
        return perHa[cause.index()];
    }
}
