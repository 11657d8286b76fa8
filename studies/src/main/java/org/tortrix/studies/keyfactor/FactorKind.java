package org.tortrix.studies.keyfactor;

/** How a column becomes a multiplier of the next year's density. */
public enum FactorKind {
    /** A share that dies, P or D: the multiplier is 1 − P. */
    MORTALITY,
    /** The share of the needles lost: the multiplier is 1/(1 + F), where F adds 80% of last year's loss and 20% of the year's before. */
    DAMAGE,
    /** The sum of six monthly mean temperatures, less a base. */
    TEMPERATURE,
    /** A share taken as it is, such as survival or relative humidity. */
    SHARE,
    /** Any positive number taken as it is, such as eggs per female. */
    VALUE
}
