package org.tortrix.forest.growth;

/** Whether, and how, the equations are corrected by the growth that the inventory measured. */
public enum Calibration {
    OFF,
    ON,
    /** As FVS does, which sets five years of measured height growth against the prediction for the whole period. */
    AS_FVS
}
