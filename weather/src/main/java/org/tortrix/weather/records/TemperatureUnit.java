package org.tortrix.weather.records;

import org.tortrix.core.math.Units;

/** The units in which files give temperatures. */
public enum TemperatureUnit {
    CELSIUS("degrees Celsius"),
    FAHRENHEIT("degrees Fahrenheit"),
    TENTHS_CELSIUS("tenths of a degree Celsius"),
    KELVIN("kelvins");

    private final String words;

    TemperatureUnit(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public double toCelsius(double value) {
        return switch (this) {
            case CELSIUS -> value;
            case FAHRENHEIT -> Units.celsiusOf(value);
            case TENTHS_CELSIUS -> value / 10;
            case KELVIN -> value - 273.15;
        };
    }
}
