package org.tortrix.core.sheet;

/** How to read {@code 01/02/2024}. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
