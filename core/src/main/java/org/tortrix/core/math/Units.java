package org.tortrix.core.math;

/** US units in metric. */
public final class Units {
    public static final double CM_PER_INCH = 2.54;
    public static final double M_PER_FOOT = 0.3048;
    public static final double M2_PER_FT2 = M_PER_FOOT * M_PER_FOOT;
    public static final double HA_PER_ACRE = 0.40468564224;
    public static final double ACRES_PER_HA = 1 / HA_PER_ACRE;
    /** Square metres per hectare in one square foot per acre. */
    public static final double M2_HA_PER_FT2_ACRE = M2_PER_FT2 / HA_PER_ACRE;

    public static final double M3_PER_FT3 = M_PER_FOOT * M_PER_FOOT * M_PER_FOOT;
    /** Cubic metres per hectare in one cubic foot per acre. */
    public static final double M3_HA_PER_FT3_ACRE = M3_PER_FT3 / HA_PER_ACRE;

    public static final double MM_PER_INCH = 25.4;
    /** Of a difference in temperature. */
    public static final double FAHRENHEIT_PER_CELSIUS = 1.8;

    private Units() {}

    public static double celsiusOf(double fahrenheit) {
        return (fahrenheit - 32) / FAHRENHEIT_PER_CELSIUS;
    }
}
