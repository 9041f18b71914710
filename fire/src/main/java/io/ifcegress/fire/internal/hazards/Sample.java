package io.ifcegress.fire.internal.hazards;

import io.ifcegress.fire.internal.figures.Figures;

/**
 * A compartment at one moment.
 *
 * @param layerHeightM the smoke layer's underside above the floor; 0 in a compartment that is one mixed zone
 * @param upperExtinctionPerM K, of which visibility is 2.38/K
 * @param heatFluxWPerM2 radiation on an upward plate at head height, above ambient
 * @param heatReleaseW of the fires in the compartment
 */
public record Sample(
        double timeS,
        double layerHeightM,
        double upperC,
        double lowerC,
        double upperExtinctionPerM,
        double lowerExtinctionPerM,
        double heatFluxWPerM2,
        double heatReleaseW,
        Gases upper,
        Gases lower) {

    /** Of a layer, as shares of its volume. */
    public record Gases(double oxygen, double co2, double co) {
        public static final Gases FRESH = new Gases(0.209, 0, 0);
    }

    /** In fresh air, as far as the gases go. */
    public Sample(
            double timeS,
            double layerHeightM,
            double upperC,
            double lowerC,
            double upperExtinctionPerM,
            double lowerExtinctionPerM,
            double heatFluxWPerM2,
            double heatReleaseW) {
        this(
                timeS,
                layerHeightM,
                upperC,
                lowerC,
                upperExtinctionPerM,
                lowerExtinctionPerM,
                heatFluxWPerM2,
                heatReleaseW,
                Gases.FRESH,
                Gases.FRESH);
    }

    public static final double HEAD_M = Figures.get("headHeight");
    public static final double HOTTEST_C = Figures.get("temperature");

    public double headC() {
        return layerHeightM < HEAD_M ? upperC : lowerC;
    }

    /** Infinite in clean air. */
    public double headSightM() {
        return Figures.get("visibilityFactor")
                / Math.max(0, layerHeightM < HEAD_M ? upperExtinctionPerM : lowerExtinctionPerM);
    }
}
