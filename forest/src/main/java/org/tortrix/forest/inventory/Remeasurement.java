package org.tortrix.forest.inventory;

/**
 * How an inventory records the recent past.
 *
 * @param mortalityYears the period in which its recently dead trees died
 */
public record Remeasurement(Period diameter, Period height, double mortalityYears) {
    /** The defaults of FVS. */
    public static final Remeasurement USUAL =
            new Remeasurement(new Period(Form.INCREMENT, 10), new Period(Form.INCREMENT, 5), 5);

    /** What a measurement of past growth holds. */
    public enum Form {
        INCREMENT,
        EARLIER_SIZE,
        /** A form that is not read, such as growth after the inventory. */
        UNUSABLE
    }

    /** The form and length of one measurement. */
    public record Period(Form form, int years) {}
}
