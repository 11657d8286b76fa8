package org.tortrix.weather.records;

import org.tortrix.core.math.Units;

/** The units in which files give precipitation. */
public enum PrecipitationUnit {
    MM("millimetres"),
    INCHES("inches"),
    TENTHS_MM("tenths of a millimetre"),
    CM("centimetres");

    private final String words;

    PrecipitationUnit(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public double toMm(double value) {
        return switch (this) {
            case MM -> value;
            case INCHES -> value * Units.MM_PER_INCH;
            case TENTHS_MM -> value / 10;
            case CM -> value * 10;
        };
    }
}
