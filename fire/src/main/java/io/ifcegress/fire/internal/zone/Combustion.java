package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Fuel;

/** Fuel that burns in an upper layer, to which a plume or a jet has brought the air. */
final class Combustion {
    /** The heat that a kilogram of oxygen gives with most fuels. */
    private static final double OXYGEN_J_PER_KG = 13.1e6;

    private Combustion() {}

    /** The most heat that a flow of air from a layer supports. */
    static double supportedW(Fuel fuel, Layer air, double airKgPerS, Ambient ambient) {
        double oxygen = air.fractions[Layer.OXYGEN];
        double usable = Gas.smoothStep(oxygen, ambient.oxygenLimit(), ambient.oxygenLimit() + 0.01);
        return airKgPerS * oxygen * usable * Math.min(OXYGEN_J_PER_KG, fuel.heatJPerKg() / fuel.oxygen());
    }

    /** Turns fuel that the layer holds into products. Its mass does not change. */
    static void burn(Layer layer, Fuel fuel, double kg) {
        layer.speciesKg[Layer.FUEL] -= kg;
        layer.speciesKg[Layer.OXYGEN] -= kg * fuel.oxygen();
        layer.speciesKg[Layer.CO2] += kg * fuel.co2();
        layer.speciesKg[Layer.CO] += kg * fuel.co();
        layer.speciesKg[Layer.HCL] += kg * fuel.hcl();
        layer.speciesKg[Layer.SOOT] += kg * fuel.soot();
        layer.speciesKg[Layer.WATER] += kg * fuel.water();
    }
}
