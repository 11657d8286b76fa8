package org.tortrix.forest.inventory;

/** The rows of one stand. They are judged only when that stand is asked for, so a fault elsewhere does not stop it. */
interface StandRows {
    String id();

    /** With {@code skipBadRows}, a bad tree row gives a warning in place of an error. */
    Inventory read(boolean skipBadRows);
}
