package io.ifcegress.fire.internal.hazards;

import io.ifcegress.fire.internal.figures.Figures;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What makes a place untenable.
 *
 * @param values °C, metres of sight, kg/m³ of a gas, or W/m²
 * @param headM the height at which they are judged
 */
public record HazardLimits(Map<Hazard, Double> values, double headM) {
    public static final HazardLimits USUAL = of(Figures::get);

    /** From figures that are named as in the fire model's table. */
    public static HazardLimits of(ToDoubleFunction<String> figure) {
        Map<Hazard, Double> values = new EnumMap<>(Hazard.class);
        Stream.of(Hazard.values()).forEach(hazard -> values.put(hazard, figure.applyAsDouble(hazard.key())));
        return new HazardLimits(values, figure.applyAsDouble("headHeight"));
    }

    public double get(Hazard hazard) {
        return Objects.requireNonNull(values.get(hazard));
    }
}
