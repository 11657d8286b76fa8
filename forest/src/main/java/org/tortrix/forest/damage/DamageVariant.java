package org.tortrix.forest.damage;

/** Which equations turn defoliation into top-kill and mortality. Growth loss is the same in both. */
public enum DamageVariant {
    /** Those of about 1989, which FVS keeps disabled: both rise with the defoliation of the last five years. */
    ORIGINAL,
    /** Those of FVS since 2003, with its biased sampler: only the cycle's last year counts, and tops lose almost no height. */
    FVS
}
