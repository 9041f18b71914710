package io.ifcegress.fire.internal.zone;

/** Heskestad's plume, and the jet that it makes under the ceiling. */
final class Plume {
    private Plume() {}

    /** The air drawn in between the fire's base and a height above it. */
    static double entrainmentKgPerS(double heatW, double convectiveW, double areaM2, double heightM, double ambientK) {
        if (heightM <= 0 || convectiveW <= 0) {
            return 0;
        }
        double acrossM = diameterM(areaM2);
        double size = size(heatW, acrossM);
        double flameM = Math.max(1e-4, acrossM * (3.7 * size - 1.02));
        double aboveOriginM = Math.max(1e-4, Math.max(heightM, flameM) - acrossM * (1.4 * size - 1.02));
        double density = Gas.RHO_T / ambientK;
        double kgPerS = 0.196
                * Gas.cbrt(Gas.G * density * density * convectiveW / (Gas.CP * ambientK))
                * (Math.pow(aboveOriginM, 5.0 / 3)
                        + 2.9 * Math.pow(convectiveW / (Math.sqrt(Gas.G) * Gas.CP * Gas.RHO_T), 2.0 / 3));
        return kgPerS * Math.min(1, heightM / flameM);
    }

    static double virtualOriginM(double heatW, double areaM2) {
        double acrossM = diameterM(areaM2);
        return acrossM * (1.4 * size(heatW, acrossM) - 1.02);
    }

    static double flameHeightM(double heatW, double areaM2) {
        return Math.max(0.01, 0.235 * Math.pow(heatW / 1000, 0.4) - 1.02 * diameterM(areaM2));
    }

    /** Q*^0.4. */
    private static double size(double heatW, double acrossM) {
        return Math.pow(heatW / (Gas.RHO_T * Gas.CP * Math.sqrt(Gas.G)), 0.4) / acrossM;
    }

    private static double diameterM(double areaM2) {
        return Math.sqrt(4 * areaM2 / Math.PI);
    }
}
