package io.ifcegress.fire.internal.zone;

import io.ifcegress.geometry.internal.plan.Vec;

/** How strongly a layer absorbs heat radiation, by its soot, water and carbon dioxide. */
final class Absorption {
    private static final double LEAST_PER_M = 0.01;
    private static final double LN_10 = Math.log(10);

    private Absorption() {}

    /** The gases' emissivities are fits to Edwards's charts, held to the range that they were fitted on. */
    static double perM(Layer layer, Vec room, double depthM) {
        double areaM2 = room.x() * room.y();
        double beamM = 1.8 * areaM2 * depthM / (areaM2 + depthM * (room.x() + room.y()));
        double x = Math.log10(Math.min(layer.temperatureK, 1500) / 300);
        double y = logPath(layer, Layer.WATER, 18.016, beamM);
        double emissivity =
                Math.exp(LN_10 * (-0.460 - 0.002 * x + 0.083 * y + 0.128 * x * x + 0.519 * x * y - 0.092 * y * y));
        if (layer.fractions[Layer.CO2] > 0) {
            y = logPath(layer, Layer.CO2, 44.01, beamM);
            emissivity += 0.5
                    * Math.exp(
                            LN_10 * (-0.818 + 0.161 * x + 0.147 * y + 0.041 * x * x - 0.031 * x * y - 0.063 * y * y));
        }
        double sootPerM = 1195.5 * layer.temperatureK * layer.kgPerM3(Layer.SOOT) / 1800;
        return Math.max(LEAST_PER_M, sootPerM - Math.log(1 - Math.min(emissivity, 0.9)) / beamM);
    }

    /** Of the partial pressure in atmospheres times the beam's length. */
    private static double logPath(Layer layer, int species, double gramsPerMole, double beamM) {
        double atmospheres = layer.kgPerM3(species) / gramsPerMole * 8314.46 * layer.temperatureK / 101_325;
        return Math.log10(Gas.clamp(atmospheres * beamM, 1e-3, 1));
    }
}
