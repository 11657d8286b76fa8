package org.tortrix.forest.inventory;

/** The units of a plain tree list, or of a report. */
public enum UnitSystem {
    /** Centimetres, metres and hectares. */
    METRIC,
    /** Inches, feet and acres. */
    US
}
