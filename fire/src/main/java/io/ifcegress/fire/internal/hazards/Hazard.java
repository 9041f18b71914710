package io.ifcegress.fire.internal.hazards;

import io.ifcegress.fire.internal.figures.Figures;
import java.util.Locale;

/** What can make a place untenable. */
public enum Hazard {
    TEMPERATURE,
    VISIBILITY,
    OXYGEN,
    CO2,
    CO,
    HCL,
    HEAT_FLUX;

    /** The word for it in results. */
    public String key() {
        return this == HEAT_FLUX ? "heatFlux" : name().toLowerCase(Locale.ROOT);
    }

    /** Order 382's limit: °C, metres of sight, kg/m³ of a gas, or W/m². */
    public double limit() {
        return Figures.get(key());
    }
}
