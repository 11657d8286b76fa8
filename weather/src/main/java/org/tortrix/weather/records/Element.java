package org.tortrix.weather.records;

/** What is read for each day. */
public enum Element {
    TMIN("minimum temperature"),
    TMAX("maximum temperature"),
    PRECIPITATION("precipitation");

    private final String words;

    Element(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
