package org.tortrix.core.parameter;

/** How far a parameter's default rests on evidence. */
public enum Basis {
    /** Observed in the field or the laboratory. */
    MEASURED,
    /** Estimated by fitting an equation to data. */
    FITTED,
    /** A guess, by the paper's authors or by us. */
    ASSUMED
}
