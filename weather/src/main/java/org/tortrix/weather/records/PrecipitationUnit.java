package org.tortrix.weather.records;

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
            case INCHES -> value * 25.4;
            case TENTHS_MM -> value / 10;
            case CM -> value * 10;
        };
    }
}
